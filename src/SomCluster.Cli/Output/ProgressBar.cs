using SomCluster.Cli.Shell;

namespace SomCluster.Cli.Output;

/// <summary>Draws how a job stands on one line.</summary>
internal static class ProgressBar
{
    private const int Cells = 24;

    /// <summary>Columns left free, so that the line never wraps.</summary>
    private const int Margin = 4;

    public static string Of(SolveProgress progress, int width)
    {
        var best = progress.BestCost is { } cost
            ? $"best {Figures.Of(cost)}, {Figures.Counted(progress.Vehicles, "vehicle")}"
            : "no feasible plan yet";
        var time = progress.TimeLeft is { } left
            ? $"{Figures.Of(left)} left"
            : $"{Figures.Of(progress.Elapsed)} so far";
        return Of(Math.Clamp(progress.Fraction, 0, 1), $"{best}, {time}", width);
    }

    public static string Of(double fraction, string words, int width)
    {
        var filled = (int)(fraction * Cells);
        var line = $"{new string('█', filled)}{new string('░', Cells - filled)} {fraction * 100,3:0}%  {words}";
        return line[..Math.Clamp(width - Margin, 0, line.Length)];
    }
}
