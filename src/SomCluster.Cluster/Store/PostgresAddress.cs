using Npgsql;

namespace SomCluster.Cluster.Store;

/// <summary>Reads the two spellings of a PostgreSQL address. No error repeats the text, for its password.</summary>
internal static class PostgresAddress
{
    /// <summary>The parameters of PostgreSQL's own URLs that Npgsql spells otherwise.</summary>
    private static readonly Dictionary<string, string> Keywords = new()
    {
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["connect_timeout"] = "Timeout",
    };

    public static NpgsqlConnectionStringBuilder FromKeywords(string text) => Read(
        () => new NpgsqlConnectionStringBuilder(text),
        "The store's connection string cannot be read. Write Host=...;Port=...;Database=...;Username=...;Password=...");

    public static NpgsqlConnectionStringBuilder FromUrl(string text) => Read(
        () => Translate(new Uri(text)),
        "The store's URL cannot be read. Write postgres://USER:PASSWORD@HOST:PORT/DATABASE?sslmode=MODE, " +
        "with any of @ / ? # % in the password percent-encoded.");

    private static NpgsqlConnectionStringBuilder Read(Func<NpgsqlConnectionStringBuilder> parse, string advice)
    {
        try
        {
            var address = parse();

            // With a wrong separator, the password would end up inside a name that is logged.
            var names = address.Host + address.Database + address.Username;
            if (!string.IsNullOrWhiteSpace(address.Host) && !names.Contains('='))
            {
                return address;
            }
        }
        catch (Exception failure) when (failure is ArgumentException or FormatException or OverflowException)
        {
            throw new InputException(advice);
        }

        throw new InputException(advice);
    }

    private static NpgsqlConnectionStringBuilder Translate(Uri url)
    {
        if (url.Fragment.Length > 0 || url.AbsolutePath.Contains('@'))
        {
            throw new FormatException("A delimiter in the password is not encoded.");
        }

        var login = url.UserInfo.Split(':', 2);
        var address = new NpgsqlConnectionStringBuilder
        {
            Host = url.DnsSafeHost,
            Port = url.Port < 0 ? NpgsqlConnection.DefaultPort : url.Port,
            Username = Unescape(login[0]),
            Password = login.Length == 2 ? Unescape(login[1]) : null,
            Database = Unescape(url.AbsolutePath.TrimStart('/')),
        };
        foreach (var parameter in url.Query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            if (parameter.Split('=', 2) is not [var name, var value])
            {
                throw new FormatException("A parameter has no value.");
            }

            var keyword = Keywords.GetValueOrDefault(name) ?? Uri.UnescapeDataString(name).Replace('_', ' ');
            address[keyword] = Unescape(name == "sslmode" ? value.Replace("-", "") : value);
        }

        return address;
    }

    private static string? Unescape(string text) => text.Length == 0 ? null : Uri.UnescapeDataString(text);
}
