using System.Text.RegularExpressions;

namespace SomCluster.Cluster.Store;

/// <summary>Opens the store that <c>--store</c> names.</summary>
internal static partial class JobStore
{
    public const string DefaultLocation = "somcluster.db";

    private const string SqlitePrefix = "sqlite:";

    /// <summary>Opens a store, and makes its tables if it is new.</summary>
    /// <param name="location">
    /// An SQLite file as a path or <c>sqlite:PATH</c>, or PostgreSQL as <c>postgres://USER:PASSWORD@HOST/DATABASE</c>
    /// or an Npgsql connection string.
    /// </param>
    /// <param name="timeout">How long a call may take, besides the time that large parts need. 10 s by default.</param>
    /// <param name="cancellation">Gives up opening.</param>
    /// <exception cref="InputException">The location is wrong in a way that waiting will not cure.</exception>
    /// <exception cref="StoreUnavailableException">The store does not answer just now.</exception>
    public static Task<IJobStore> OpenAsync(
        string location, TimeSpan? timeout = null, CancellationToken cancellation = default) =>
        SqlJobStore.OpenAsync(Locate(location.Trim()), timeout ?? TimeSpan.FromSeconds(10), cancellation);

    private static Database Locate(string location)
    {
        if (location.StartsWith(SqlitePrefix, StringComparison.OrdinalIgnoreCase))
        {
            var path = location[SqlitePrefix.Length..];
            return new SqliteDatabase(path.StartsWith("//", StringComparison.Ordinal) ? path[2..] : path);
        }

        if (PostgresUrl().IsMatch(location))
        {
            return new PostgresDatabase(PostgresAddress.FromUrl(location));
        }

        if (Keyword().IsMatch(location))
        {
            return new PostgresDatabase(PostgresAddress.FromKeywords(location));
        }

        // The text is not repeated: a mistyped address may hold a password.
        return OtherAddress().IsMatch(location)
            ? throw new InputException(
                "The store must be the path of an SQLite file, postgres://USER:PASSWORD@HOST:PORT/DATABASE, " +
                "or Host=...;Database=...;Username=...;Password=...")
            : new SqliteDatabase(location);
    }

    [GeneratedRegex("^postgres(ql)?://", RegexOptions.IgnoreCase)]
    private static partial Regex PostgresUrl();

    [GeneratedRegex("^[A-Za-z ]+=")]
    private static partial Regex Keyword();

    [GeneratedRegex(@"://|^postgres(ql)?:|:[^\\/].*@|(password|pwd)\s*=", RegexOptions.IgnoreCase)]
    private static partial Regex OtherAddress();
}
