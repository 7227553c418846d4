namespace SomCluster.Benchmarks;

/// <summary>Prints how far each solver ends above the best known cost: a row a file, as means over seeds.</summary>
internal static class GapTable
{
    public static void Print(string caption, Protocol protocol, Instance[] instances, params ISolver[] solvers)
    {
        var countVehicles = instances[0].Reading.Objective == Objective.Vehicles;
        Figure[] figures =
        [
            .. countVehicles ? [new(new("best vehicles", "0.##"), (instance, _) => instance.BestVehicles)] : None,
            new(new("best known"), (instance, _) => instance.BestCost),
            .. solvers.SelectMany((solver, index) => FiguresOf(solver, index, countVehicles, solvers.Length == 1)),
        ];
        var table = new Table(caption, "file", [.. figures.Select(figure => figure.Column)]);
        var gapSums = new double[solvers.Length, protocol.Seeds.Length];
        foreach (var (instance, attempts) in protocol.Run(instances, solvers))
        {
            table.Row(instance.Label, [.. figures.Select(figure => figure.Value(instance, attempts))]);
            foreach (var (solver, runs) in attempts.Index())
            {
                foreach (var (seed, attempt) in runs.Index())
                {
                    gapSums[solver, seed] += instance.Gap(attempt);
                }
            }
        }

        table.Mean();
        if (countVehicles)
        {
            table.Total();
        }

        if (protocol.Seeds.Length > 1)
        {
            var bySeed = new Table("Mean gap by seed.", "seed", [.. solvers.Select(s => Column.Percent(s.Name))]);
            foreach (var (index, seed) in protocol.Seeds.Index())
            {
                bySeed.Row($"{seed}", [.. solvers.Select((_, solver) => gapSums[solver, index] / instances.Length)]);
            }
        }
    }

    private static Figure[] None => [];

    private static IEnumerable<Figure> FiguresOf(ISolver solver, int index, bool countVehicles, bool alone)
    {
        Figure Mean(Column column, Func<Instance, Attempt, double> value) =>
            new(column, (instance, attempts) => attempts[index].Average(attempt => value(instance, attempt)));

        var prefix = alone ? "" : $"{solver.Name}: ";
        if (countVehicles)
        {
            yield return Mean(new($"{prefix}vehicles", "0.##"), (_, attempt) => attempt.Vehicles);
        }

        if (countVehicles || alone)
        {
            yield return Mean(new($"{prefix}cost"), (_, attempt) => attempt.Cost);
        }

        yield return Mean(Column.Percent($"{prefix}gap"), (instance, attempt) => instance.Gap(attempt));
        yield return Mean(new("seconds", "N1"), (_, attempt) => attempt.Seconds);
        if (alone && solver is (LibrarySolver or CommandSolver))
        {
            var rate = new Column("iterations a second", "N0", Adds: false);
            yield return Mean(rate, (_, run) => run.Counts.Iterations / run.JobSeconds);
        }
    }

    private sealed record Figure(Column Column, Func<Instance, Attempt[][], double> Value);
}
