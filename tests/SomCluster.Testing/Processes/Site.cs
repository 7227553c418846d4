using System.Collections.Concurrent;

namespace SomCluster.Testing;

/// <summary>
/// A temporary folder, and the processes of <c>somcluster</c> that run in it. Disposing it ends them all.
/// </summary>
internal sealed class Site : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("somcluster-");
    private readonly ConcurrentQueue<ChildProcess> processes = [];

    /// <summary>Every process's log, for the output of a test.</summary>
    public string Logs =>
        string.Join("\n", processes.Select(process => $"--- {(process as NodeProcess)?.Address}\n{process.Log}"));

    /// <summary>The text of the nodes' config file.</summary>
    public string Config { get; init; } = "";

    /// <summary>The <c>somcluster</c> to run: by default the one that was built beside the caller.</summary>
    public string Program { get; init; } =
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "somcluster.exe" : "somcluster");

    /// <summary>How many lines of all the logs hold this text.</summary>
    public int Count(string text) => processes.Sum(process => process.Count(text));

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    /// <summary>Starts a node on loopback.</summary>
    public NodeProcess Node(int threads, params string[] options) => NodeOn("127.0.0.1", [], threads, options);

    /// <summary>Starts a node on the host with this address, which the prefix leads to.</summary>
    public NodeProcess NodeOn(string host, string[] prefix, int threads, params string[] options)
    {
        var (port, httpPort, config) = (FreePort.Next(), FreePort.Next(), PathOf("node.conf"));
        if (!File.Exists(config))
        {
            File.WriteAllText(config, Config);
        }

        string[] command =
        [
            .. prefix, Program, "node", "--bind", host, "--port", $"{port}", "--http-port", $"{httpPort}",
            "--threads", $"{threads}", "--config", config, .. options,
        ];
        var scheme = options.Contains("--secrets") ? "https" : "http";
        return Keep(new NodeProcess(command, $"{host}:{port}", $"{scheme}://{host}:{httpPort}"));
    }

    public NodeProcess Restart(NodeProcess node) => Keep(node.Again());

    /// <summary>Starts any other command.</summary>
    public ChildProcess Run(params string[] arguments) => RunOn([], arguments);

    public ChildProcess RunOn(string[] prefix, params string[] arguments) =>
        Keep(new ChildProcess([.. prefix, Program, .. arguments]));

    public void Dispose()
    {
        Array.ForEach([.. processes], process => process.Dispose());
        folder.Delete(recursive: true);
    }

    private T Keep<T>(T process)
        where T : ChildProcess
    {
        processes.Enqueue(process);
        return process;
    }
}
