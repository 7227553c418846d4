using SomCluster.Cli.Options;
using SomCluster.Cli.Shell;
using SomCluster.Formats;
using SomCluster.Formats.Files;
using SomCluster.Formats.Json;
using SomCluster.Routing.Results;

namespace SomCluster.Cli.Output;

/// <summary>Brings a result to where the user wants it: the files, the rows and standard output.</summary>
internal sealed class Delivery(Invocation call, string[] files, RowFile[] rowFiles, bool json)
{
    public string[] Files => files;

    /// <summary>Where the runs and the telemetry go, if they are wanted. They must be closed before a delivery.</summary>
    public RowFile[] RowFiles => rowFiles;

    public bool WantsTelemetry => rowFiles.Any(file => file.Kind == RowKind.Telemetry);

    public bool Json => json;

    /// <summary>Time that has passed and does not count against the time limit.</summary>
    public TimeSpan Uncounted { get; set; }

    /// <summary>
    /// Whether a plan that breaks a rule goes into every file, as one that the user has made by hand does.
    /// </summary>
    public bool WritesAnyPlan { get; set; }

    public bool HasReport => files.Any(path => HasExtension(path, ".html"));

    /// <summary>Only the result and the report say that a plan is infeasible. In any other file it would pass.</summary>
    public static bool Suits(string path, SolveResult result) =>
        result.Plan.Feasible || HasExtension(path, ".json") || HasExtension(path, ".html");

    /// <summary>Refuses what cannot be written; with a problem, also a format that cannot hold its plans.</summary>
    public void Check(Problem? problem)
    {
        foreach (var path in files)
        {
            ResultFile.CheckWritable(path, problem);
        }

        foreach (var file in problem is null ? rowFiles : [])
        {
            OutputFile.Check(HasExtension(file.Path, ".csv")
                ? file.Path
                : throw new OptionValue(file.Option, file.Path).Refusal("a file that ends in .csv"));
        }
    }

    /// <summary>The options with the time limit of the job alone: less the time spent, and that still needed.</summary>
    public SolveOptions WithTimeLeft(SolveOptions options, Problem problem, bool onCluster = false)
    {
        // Sending the problem and fetching the plan are each a write, a read and a check.
        var passes = 1 + files.Length + (onCluster ? 6 : 0);
        var needed = TimeSpan.FromSeconds(passes * (0.02 + 2e-6 * problem.StopCount));
        var left = options.TimeLimit - (call.Terminal.Elapsed - Uncounted) - needed;
        return options with { TimeLimit = left < TimeSpan.Zero ? TimeSpan.Zero : left };
    }

    /// <summary>Writes all that can be written, even when one file fails, so that the plan is not lost.</summary>
    public ExitCode Deliver(SolveResult result) => Deliver(result, (summary, found) => summary.WriteResult(found));

    /// <summary>The same, with other words for people.</summary>
    public ExitCode Deliver(SolveResult result, Action<PlanSummary, SolveResult> tell)
    {
        var failures = files.Count(path => !TryWrite(path, result)) + rowFiles.Count(file => !TellRows(file, result));
        if (json)
        {
            ResultJson.Write(call.Terminal.Out, result);
        }
        else
        {
            using var text = call.Terminal.OpenText();
            tell(new PlanSummary(text, call.Terminal.Width), result);
        }

        return failures > 0 ? ExitCode.BadInput : result.Plan.Feasible ? ExitCode.Success : ExitCode.Failure;
    }

    private static bool HasExtension(string path, string extension) =>
        ResultFile.ExtensionOf(path) == extension;

    private bool TryWrite(string path, SolveResult result)
    {
        if (!Suits(path, result) && !WritesAnyPlan)
        {
            call.Log.Warning("{File:l} is not written, since there is no feasible plan", path);
            return true;
        }

        try
        {
            ResultFile.Write(path, result);
            call.Log.Information(
                Suits(path, result) ? "Wrote {File:l}" : "Wrote {File:l}, although the plan breaks a rule", path);
            return true;
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            call.Log.Error("{Error:l}", error.Message);
            return false;
        }
    }

    private bool TellRows(RowFile file, SolveResult result)
    {
        if (file.Failure is { } error)
        {
            call.Log.Error("{File:l} is cut short: {Error:l}", file.Path, error.Message);
        }
        else if (file.Rows == 0)
        {
            var cause = file.Kind == RowKind.Runs ? "recorded no replications" : "ran no controller";
            call.Log.Warning("{File:l} has no rows: {Method:l} {Cause:l}", file.Path, result.Method, cause);
        }
        else
        {
            call.Log.Information("Wrote {File:l}, {Rows:N0} rows", file.Path, file.Rows);
        }

        return file.Failure is null;
    }
}
