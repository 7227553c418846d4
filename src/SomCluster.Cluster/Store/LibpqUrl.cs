using System.Text.RegularExpressions;

namespace SomCluster.Cluster.Store;

/// <summary>
/// Splits <c>postgres://[USER[:PASSWORD]@][HOST[:PORT],...][/DATABASE][?NAME=VALUE&amp;...]</c> as libpq does.
/// <see cref="Uri"/> takes neither a list of hosts nor a socket's directory.
/// </summary>
internal static partial class LibpqUrl
{
    /// <summary>The settings under libpq's names, without the empty ones. Hosts and ports are lists with commas.</summary>
    /// <exception cref="FormatException">It is not such a URL.</exception>
    public static Dictionary<string, string> Parse(string url)
    {
        var parts = Match(Whole(), url);
        GroupCollection[] servers = [.. parts["servers"].Value.Split(',').Select(server => Match(Server(), server))];
        var settings = new Dictionary<string, string>
        {
            ["user"] = parts["user"].Value,
            ["password"] = parts["password"].Value,
            ["host"] = string.Join(',', servers.Select(server => server["host"].Value)),
            ["port"] = string.Join(',', servers.Select(server => server["port"].Value)),
            ["dbname"] = parts["dbname"].Value,
        };
        foreach (var parameter in parts["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            if (parameter.Split('=', 2) is not [var name, var value])
            {
                throw new FormatException("A parameter has no value.");
            }

            settings[Uri.UnescapeDataString(name)] = value;
        }

        return settings.Where(pair => pair.Value.Length > 0)
            .ToDictionary(pair => pair.Key, pair => Uri.UnescapeDataString(pair.Value));
    }

    private static GroupCollection Match(Regex pattern, string text) =>
        pattern.Match(text) is { Success: true } match ? match.Groups : throw new FormatException("It is not a URL.");

    /// <summary>A second @ before the query means a password that is not encoded, whose rest would be logged.</summary>
    [GeneratedRegex(
        @"^postgres(ql)?://((?<user>[^:@/?]*)(:(?<password>[^@/]*))?@)?(?<servers>[^@/?]*)(/(?<dbname>[^@?]*))?"
        + @"(\?(?<query>.*))?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Whole();

    [GeneratedRegex(@"^(\[(?<host>[^\]]+)\]|(?<host>[^:\[\]]*))(:(?<port>[0-9]*))?$")]
    private static partial Regex Server();
}
