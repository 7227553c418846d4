namespace SomCluster.Client.Documents;

/// <summary>A <see cref="SolveProgress"/> as the API shows it.</summary>
internal sealed record ProgressDocument(
    double Seconds,
    double Fraction,
    double? SecondsLeft,
    double? Cost,
    int Vehicles,
    string Source,
    ReplicationsDocument Replications,
    long Iterations,
    Dictionary<string, double> Controller)
{
    public static ProgressDocument Of(SolveProgress progress) => new(
        progress.Elapsed.TotalSeconds,
        progress.Fraction,
        progress.TimeLeft?.TotalSeconds,
        progress.BestCost,
        progress.Vehicles,
        progress.BestSource,
        new ReplicationsDocument(progress.Counts.Replications, progress.Counts.Feasible, progress.Counts.FeasibleAtEnd),
        progress.Counts.Iterations,
        progress.Controller.Where(pair => double.IsFinite(pair.Value)).ToDictionary());

    public SolveProgress ToProgress() => new()
    {
        Elapsed = TimeSpan.FromSeconds(Seconds),
        Fraction = Fraction,
        TimeLeft = SecondsLeft is { } left ? TimeSpan.FromSeconds(left) : null,
        BestCost = Cost,
        Vehicles = Vehicles,
        BestSource = Source,
        Counts = Replications.ToCounts(Iterations),
        Controller = [.. Controller],
    };
}
