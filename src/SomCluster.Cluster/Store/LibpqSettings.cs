using System.Globalization;
using Npgsql;

namespace SomCluster.Cluster.Store;

/// <summary>Gives libpq's settings the same meaning in Npgsql.</summary>
internal static class LibpqSettings
{
    /// <summary>The names that differ by more than underscores.</summary>
    private static readonly Dictionary<string, string> Keywords = new()
    {
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["sslpassword"] = "SSL Password",
        ["sslnegotiation"] = "SSL Negotiation",
        ["gssencmode"] = "GSS Encryption Mode",
        ["connect_timeout"] = "Timeout",
        ["target_session_attrs"] = "Target Session Attributes",
        ["keepalives_idle"] = "TCP Keepalive Time",
        ["keepalives_interval"] = "TCP Keepalive Interval",
    };

    private static string DefaultHost =>
        Environment.GetEnvironmentVariable("PGHOST") is { Length: > 0 } host ? host
        : OperatingSystem.IsWindows() ? "localhost"
        : Directory.Exists("/var/run/postgresql") ? "/var/run/postgresql"
        : "/tmp";

    /// <exception cref="ArgumentException">A name or a value is not known.</exception>
    /// <exception cref="FormatException">A number is none, or the ports do not fit the hosts.</exception>
    public static NpgsqlConnectionStringBuilder ToNpgsql(Dictionary<string, string> settings)
    {
        var address = new NpgsqlConnectionStringBuilder();
        SetServers(address, settings.GetValueOrDefault("host", ""), settings.GetValueOrDefault("port", ""));
        foreach (var (name, value) in settings.Where(pair => pair.Key is not ("host" or "port")))
        {
            var (keyword, meaning) = (name, value) switch
            {
                ("sslmode", _) => (name, value.Replace("-", "")),
                ("ssl", "true") => ("sslmode", settings.GetValueOrDefault("sslmode", "require").Replace("-", "")),
                ("keepalives", _) => ("TCP Keepalive", $"{value != "0"}"),
                ("load_balance_hosts", "random" or "disable") => ("Load Balance Hosts", $"{value == "random"}"),
                _ => (Keywords.GetValueOrDefault(name) ?? name.Replace('_', ' '), value),
            };
            address[keyword] = meaning;
        }

        SetTrust(address, modeGiven: settings.ContainsKey("sslmode"));
        return address;
    }

    /// <summary>One port serves all hosts. A host that starts with a slash is a socket's directory in Npgsql too.</summary>
    private static void SetServers(NpgsqlConnectionStringBuilder address, string hostList, string portList)
    {
        string[] hosts = [.. hostList.Split(',').Select(host => host.Length > 0 ? host : DefaultHost)];
        int[] ports = [.. portList.Split(',').Select(Port)];
        if (ports.Length != 1 && ports.Length != hosts.Length)
        {
            throw new FormatException("There must be one port, or one for each host.");
        }

        address.Port = ports[0];
        address.Host = hosts is [var only] ? only : string.Join(
            ',', hosts.Select((host, at) => $"{(host.Contains(':') ? $"[{host}]" : host)}:{ports[at % ports.Length]}"));

        static int Port(string text) =>
            text.Length > 0 ? ushort.Parse(text, CultureInfo.InvariantCulture) : NpgsqlConnection.DefaultPort;
    }

    private static void SetTrust(NpgsqlConnectionStringBuilder address, bool modeGiven)
    {
        if (address.RootCertificate == "system")
        {
            // Anyone can get a certificate from a public root, so only its host name proves anything.
            address.RootCertificate = null;
            address.SslMode = !modeGiven || address.SslMode == SslMode.VerifyFull
                ? SslMode.VerifyFull
                : throw new InputException("With sslrootcert=system, the store's sslmode must be verify-full.");
        }
        else if (address is { SslMode: SslMode.Require, RootCertificate: { } root } && File.Exists(root))
        {
            address.SslMode = SslMode.VerifyCA;
        }
    }
}
