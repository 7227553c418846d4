using System.CommandLine;
using SomCluster.Cli.Client;
using SomCluster.Cli.Experiments;
using SomCluster.Cli.Options;
using SomCluster.Cli.Shell;

namespace SomCluster.Cli.Commands;

/// <summary><c>somcluster experiment FILE</c>.</summary>
internal sealed class ExperimentCommand : Subcommand
{
    private readonly Argument<string> file = new("FILE") { Description = "The experiment, as JSON." };
    private readonly TextOption data = new("--data", "DIR", "Where its files are; by default, beside it.");
    private readonly TextOption output = new("--out", "DIR", "Where the results go; NAME-results by default.");
    private readonly TextOption threads = new("--threads", "N", "How many cores to use here; all by default.");
    private readonly ClusterOptions clusterOptions;
    private readonly LogOptions logOptions;

    public ExperimentCommand()
        : base("experiment", "Run files by methods by settings by seeds, and write a report. Run it again to resume.")
    {
        Add(file);
        Array.ForEach<Option>([data, output, threads], Add);
        clusterOptions = new ClusterOptions(this, "Run on the cluster of these nodes.");
        logOptions = new LogOptions(this);
    }

    public override async Task<ExitCode> RunAsync(Invocation call)
    {
        logOptions.Apply(call);
        var folder = call[output]?.Text ?? $"{Path.GetFileNameWithoutExtension(call[file])}-results";
        var archive = new JobArchive(Path.Combine(folder, "jobs"));
        using var site = SiteFor(call, archive);
        var source = call[data]?.Text ?? Path.GetDirectoryName(call[file]) ?? "";
        var experiment = await call.ReadingAsync(() => ExperimentFile.Read(call, call[file], source is "" ? "." : source));
        RefuseForeign(folder, archive);

        using var held = archive.Open();
        var report = new ExperimentReport(experiment, await new ExperimentRun(call, experiment, archive).RunAsync(site));
        report.Write(folder);
        call.Log.Information(
            "Wrote {File:l}, with CSV files and plots beside it", Path.Combine(folder, ExperimentReport.Page));
        await using var text = call.Terminal.OpenText();
        report.Print(text);
        return ExitCode.Success;
    }

    /// <summary>Only an experiment's own results are replaced.</summary>
    private static void RefuseForeign(string folder, JobArchive archive)
    {
        if (File.Exists(folder))
        {
            throw new InputException($"--out must be a folder, and '{folder}' is a file.");
        }

        var taken = ExperimentReport.Files.FirstOrDefault(name => File.Exists(Path.Combine(folder, name)));
        if (taken is not null && !archive.Exists)
        {
            throw new InputException($"'{folder}' has a {taken} that no experiment wrote. Choose another --out.");
        }
    }

    private IJobSite SiteFor(Invocation call, JobArchive archive) => (clusterOptions.Named(call), call[threads]) switch
    {
        (true, null) => new ClusterSite(archive, () => clusterOptions.Connect(call)),
        (true, _) => throw new InputException("--threads is for this machine. On a cluster, each node has its own."),
        _ when clusterOptions.NamesSecrets(call) => throw new InputException("--secrets needs --cluster URL."),
        (_, var count) => new LocalSite(archive, count?.Count(1, JobOptions.MostThreads) ?? Environment.ProcessorCount),
    };
}
