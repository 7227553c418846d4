using System.CommandLine;
using SomCluster.Cli.Logging;
using SomCluster.Formats;
using SomCluster.Formats.Plans;

namespace SomCluster.Cli.Options;

/// <summary>The options that name an earlier plan, and say how far it has been driven.</summary>
internal sealed class InitialOptions
{
    private readonly TextOption initial;
    private readonly TextOption now = new("--now", "TIME", "Keep what that plan has done or begun by this time.");

    public InitialOptions(Command command, string description)
    {
        command.Add(initial = new TextOption("--initial", "PLAN", description));
        command.Add(now);
    }

    public string? Path(Invocation call) => call[initial]?.Text;

    public double? Now(Invocation call, ProblemReading read) => call[now]?.Time(read.Problem, read.Calendar);

    /// <summary>The plan, whose stops and vehicles need not all be in the problem any longer.</summary>
    public PlanReading? Read(Invocation call, ProblemReading read)
    {
        if (Path(call) is not { } path)
        {
            return null;
        }

        var reading = PlanFile.Read(path, read.Problem, lenient: true, read.Former);
        call.Log.Notices(reading.Notices);
        return reading;
    }
}
