using System.Text.Json;
using System.Text.Json.Serialization;
using SomCluster.Cli.Output;
using SomCluster.Formats.Files;
using SomCluster.Routing.Results;
using SomCluster.Solvers.Replications;

namespace SomCluster.Cli.Experiments;

/// <summary>The folder of an experiment's finished jobs. Each is written whole or not at all.</summary>
internal sealed class JobArchive(string folder)
{
    private static readonly JsonSerializerOptions Format = new(JsonSerializerDefaults.Web)
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public bool Exists => File.Exists(Path.Combine(folder, "lock"));

    /// <summary>Makes the folder, and keeps a second command out of it until the result is disposed.</summary>
    public IDisposable Open()
    {
        Directory.CreateDirectory(folder);
        try
        {
            return File.Open(Path.Combine(folder, "lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException error)
        {
            throw new InputException($"{folder} cannot be locked. Is another experiment running there?", error);
        }
    }

    /// <summary>The job's record, or null when there is none or a crash has damaged it.</summary>
    public JobRecord? Find(PlannedJob job)
    {
        try
        {
            var path = PathOf(job, "json");
            return File.Exists(path) ? JsonSerializer.Deserialize<JobRecord>(File.ReadAllBytes(path), Format) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>Where a job's rows go while it runs.</summary>
    public RowFile[] Drafts(PlannedJob job) =>
        [new(RowKind.Runs, PathOf(job, "runs.csv")), new(RowKind.Telemetry, PathOf(job, "telemetry.csv"))];

    /// <summary>The id that a cluster gave the job, if it was sent to one and has not been fetched.</summary>
    public string? SubmittedAs(PlannedJob job) =>
        File.Exists(PathOf(job, "id")) && File.ReadAllText(PathOf(job, "id")) is [_, ..] id ? id : null;

    public void Submitted(PlannedJob job, string id) => File.WriteAllText(PathOf(job, "id"), id);

    /// <summary>Makes the job's record from its result and its drafts, which are then deleted.</summary>
    public JobRecord Keep(PlannedJob job, SolveResult result, RowFile[] drafts, string where)
    {
        if (Array.Find(drafts, draft => draft.Failure is not null) is { } cut)
        {
            throw new IOException($"{cut.Path} cannot be written. {cut.Failure!.Message}", cut.Failure);
        }

        var (plan, seconds) = (result.Plan, result.Elapsed.TotalSeconds);
        var cost = plan.Feasible ? plan.Cost : (double?)null;
        RunRow[] runs = job.Method is ReplicatedMethod
            ? [.. File.ReadLines(drafts[0].Path).Skip(1).Select(RowCsv.ReadRun)]
            : [];
        var whole = new RunRow(
            1, (ulong)result.Seed, cost, plan.Routes.Count, plan.Feasible, result.Counts.Iterations, seconds);
        var record = new JobRecord(
            cost,
            plan.Routes.Count,
            seconds,
            runs is [] ? [whole with { Node = where }] : runs,
            runs is [] ? result.Trace.History : [.. Improvements(runs, job.Problem.Objective)],
            EpochMean.Of(File.ReadLines(drafts[1].Path).Skip(1).Select(RowCsv.ReadTelemetry)),
            where);
        OutputFile.Write(PathOf(job, "json"), file => JsonSerializer.Serialize(file, record, Format));
        Array.ForEach([drafts[0].Path, drafts[1].Path, PathOf(job, "id")], File.Delete);
        return record;
    }

    /// <summary>Each new best, at the processor time of the replications up to it.</summary>
    /// <remarks>The first may have waited for the compiler, so it counts as a mean one.</remarks>
    private static IEnumerable<CostPoint> Improvements(RunRow[] runs, Objective objective)
    {
        var (seconds, best) = (0.0, (RunRow?)null);
        foreach (var run in runs)
        {
            seconds += run == runs[0] && runs.Length > 1 ? runs.Skip(1).Average(other => other.Seconds) : run.Seconds;
            if (run.Cost is { } cost && (best is null || Sample.BestOf([best, run], objective) == run))
            {
                best = run;
                yield return new CostPoint(seconds, cost, run.Vehicles);
            }
        }
    }

    private string PathOf(PlannedJob job, string extension) => Path.Combine(folder, $"{job.Key}.{extension}");
}
