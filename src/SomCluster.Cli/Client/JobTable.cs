using System.Text.Json;
using SomCluster.Cli.Shell;
using SomCluster.Client.Documents;

namespace SomCluster.Cli.Client;

/// <summary>Prints a cluster's jobs, for people or as the API's JSON.</summary>
internal static class JobTable
{
    private const int LongestName = 24;

    public static void Write(Terminal terminal, JobDocument[] jobs, bool json)
    {
        using var text = terminal.OpenText();
        text.WriteLine(
            json ? JsonSerializer.Serialize(jobs, ApiJson.Readable.JobDocumentArray)
            : jobs.Length == 0 ? "There are no jobs."
            : string.Join(text.NewLine, Table(jobs).Lines().Select(line => line.TrimEnd())));
    }

    public static void WriteOne(Terminal terminal, JobDocument job, bool json, string words)
    {
        using var text = terminal.OpenText();
        text.WriteLine(json ? JsonSerializer.Serialize(job, ApiJson.Readable.JobDocument) : Terminal.Printable(words));
    }

    private static TextTable Table(JobDocument[] jobs) => new TextTable()
        .Left("id", jobs.Select(job => job.Id))
        .Left("state", jobs.Select(State))
        .Left("problem", jobs.Select(job => job.Name.Length > LongestName ? job.Name[..LongestName] + "…" : job.Name))
        .Right("stops", jobs.Select(job => $"{job.Stops}"))
        .Left("method", jobs.Select(job => job.Method))
        .Right("cost", jobs.Select(job => job.Progress.Cost is { } cost ? Figures.Of(cost) : "-"))
        .Right("time", jobs.Select(job => Figures.Of(TimeSpan.FromSeconds(job.Progress.Seconds))))
        .Left("submitted", jobs.Select(job => $"{job.Submitted.ToLocalTime():yyyy-MM-dd HH:mm:ss}"));

    private static string State(JobDocument job) =>
        job.State == JobDocument.Running ? $"{job.State} {job.Progress.Fraction * 100:0}%" : job.State;
}
