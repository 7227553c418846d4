using SomCluster.Cli.Logging;
using SomCluster.Cli.Options;
using SomCluster.Cli.Output;
using SomCluster.Cli.Shell;

namespace SomCluster.Cli.Tests;

public sealed class ProgressTests : IDisposable
{
    private readonly LogCapture screen = new();

    public void Dispose() => screen.Dispose();

    [Fact]
    public void A_flood_of_bests_is_told_once_a_second_and_the_last_is_never_lost()
    {
        Tell(interactive: false, [.. Enumerable.Range(0, 25).Select(step => At(step / 10.0, 100 - step))]);

        var told = screen.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(["100", "90", "80", "76"], told.Select(line => line.Split(' ')[3]));
    }

    [Fact]
    public void The_state_has_the_counts_the_time_left_and_the_controller()
    {
        var state = At(3, 50) with { Counts = new(12, 9, 0, 0), Controller = [new("x1", 1.25), new("alpha", 0.03)] };

        Tell(interactive: false, state);

        Assert.Contains("30% done, 7 s left: best 50, replications 12 (9 feasible); x1=1.25 α=0.03", screen.ToString());
    }

    [Fact]
    public void A_job_that_has_counted_none_of_its_budget_tells_its_time_in_place_of_a_share()
    {
        Tell(interactive: false, new SolveProgress { Elapsed = TimeSpan.FromSeconds(6) });

        Assert.Contains("Running for 6 s: no feasible plan yet", screen.ToString());
    }

    [Fact]
    public void On_a_terminal_a_bar_is_drawn_and_then_wiped()
    {
        Tell(interactive: true, At(5, 50));

        Assert.Matches(@"█{12}░{12}  50%  best 50, 2 vehicles, 5.0 s left\r +\r$", screen.ToString());
    }

    private static SolveProgress At(double seconds, double cost) => new()
    {
        Elapsed = TimeSpan.FromSeconds(seconds),
        TimeLeft = TimeSpan.FromSeconds(10 - seconds),
        Fraction = seconds / 10,
        BestCost = cost,
        Vehicles = 2,
    };

    private void Tell(bool interactive, params SolveProgress[] reports)
    {
        var terminal = new Terminal(Stream.Null, screen, _ => null) { Interactive = interactive };
        using var output = new LogOutput(terminal);
        using var progress = new ProgressLog(new Invocation(null, terminal, output, default), output.Logger);
        Array.ForEach(reports, progress.Report);
    }
}
