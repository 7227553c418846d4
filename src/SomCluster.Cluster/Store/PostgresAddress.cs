using Npgsql;

namespace SomCluster.Cluster.Store;

/// <summary>Reads the two spellings of a PostgreSQL address. No error repeats the text, for its password.</summary>
internal static class PostgresAddress
{
    public static NpgsqlConnectionStringBuilder FromKeywords(string text) => Read(
        () => new NpgsqlConnectionStringBuilder(text),
        "The store's connection string cannot be read. Write Host=...;Port=...;Database=...;Username=...;Password=...");

    public static NpgsqlConnectionStringBuilder FromUrl(string text) => Read(
        () => LibpqSettings.ToNpgsql(LibpqUrl.Parse(text)),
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
                return AimAtPrimary(address);
            }
        }
        catch (Exception failure) when (failure is ArgumentException or FormatException or OverflowException
            or KeyNotFoundException)
        {
            throw new InputException(advice);
        }

        throw new InputException(advice);
    }

    /// <summary>
    /// Among several hosts the store needs the one that takes writes. Npgsql would take the first that answers, and
    /// refuses to be told what to look for when there is only one.
    /// </summary>
    private static NpgsqlConnectionStringBuilder AimAtPrimary(NpgsqlConnectionStringBuilder address)
    {
        if (address.TargetSessionAttributes is "standby" or "prefer-standby" or "read-only")
        {
            throw new InputException("The store is written to, so its target_session_attrs must be read-write or primary.");
        }

        address.TargetSessionAttributes = address.Host!.Contains(',') ? "read-write" : null;
        return address;
    }
}
