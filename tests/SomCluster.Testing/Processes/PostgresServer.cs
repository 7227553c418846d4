namespace SomCluster.Testing;

/// <summary>A PostgreSQL server in a temporary folder, which its owner may crash and start again.</summary>
internal sealed class PostgresServer : IDisposable
{
    public const string Needs = "PostgreSQL's server programs in /usr/lib/postgresql";
    public const string Password = "a-password-for-no-log";

    private const string Versions = "/usr/lib/postgresql";

    private static readonly string Wait = $"--timeout={Eventually.Patience.TotalSeconds}";

    private static readonly string? Programs = Directory.Exists(Versions)
        ? Directory.GetDirectories(Versions).Select(version => Path.Combine(version, "bin"))
            .FirstOrDefault(bin => File.Exists(Path.Combine(bin, "initdb")))
        : null;

    private readonly string folder;
    private readonly int port = FreePort.Next();
    private readonly string host;
    private readonly string[] prefix;

    /// <param name="host">The address to listen on.</param>
    /// <param name="prefix">The words that run a command where that address is.</param>
    /// <param name="disk">Where its folder goes; among the temporary files by default.</param>
    public PostgresServer(string host = "127.0.0.1", string[]? prefix = null, string? disk = null)
    {
        this.host = host;
        prefix ??= [];
        folder = Path.Combine(disk ?? Path.GetTempPath(), $"somcluster-postgres-{Guid.NewGuid():N}");

        // PostgreSQL refuses to run as root.
        this.prefix =
            Environment.IsPrivilegedProcess ? [.. prefix, Tool.Find("runuser"), "-u", "postgres", "--"] : prefix;
        Tool.Run([.. this.prefix, "sh", "-c", "mkdir -m 700 \"$0\" && cat > \"$0/password\"", folder], Password);
        Run(
            "initdb", "-U", "som", "-E", "UTF8", "--no-locale", "--no-sync", "-A", "scram-sha-256",
            "--pwfile", $"{folder}/password");
        File.AppendAllText($"{folder}/data/pg_hba.conf", "host all all samenet scram-sha-256\n");
        Start();
    }

    public static bool Available => Programs is not null;

    /// <summary>The value for <c>--store</c>.</summary>
    public string Store => $"postgres://som:{Password}@{host}:{port}/postgres";

    /// <summary>The same through its socket's directory, second in a list of hosts whose first is not there.</summary>
    public string StoreBySocket =>
        $"postgres://som:{Password}@%2Fnowhere,{Uri.EscapeDataString(folder)}:{port}/postgres?target_session_attrs=read-write";

    /// <summary>It ends by itself when its disk has no room for its log.</summary>
    public bool IsRunning => File.Exists($"{folder}/data/postmaster.pid");

    public void Start() =>
        Run("pg_ctl", "start", Wait, "-l", $"{folder}/log", "-o", $"-c listen_addresses={host} -p {port} -k {folder}");

    /// <summary>Stops it with no clean shutdown, so that it must recover from its log.</summary>
    public void Crash() => Run("pg_ctl", "stop", Wait, "-m", "immediate");

    /// <summary>The rows of a query, a line each.</summary>
    public string[] Query(string sql, string? url = null) => Tool
        .Run([.. prefix, $"{Programs}/psql", "-XAtc", sql, url ?? Store])
        .Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public bool HasCheckpoint() => Query("SELECT 1 FROM somcluster_parts WHERE part = 3").Length > 0;

    public void Dispose()
    {
        if (IsRunning)
        {
            Crash();
        }

        Directory.Delete(folder, recursive: true);
    }

    private void Run(string program, params string[] arguments) =>
        Tool.Run([.. prefix, "env", "LC_ALL=C", $"{Programs}/{program}", "-D", $"{folder}/data", .. arguments]);
}
