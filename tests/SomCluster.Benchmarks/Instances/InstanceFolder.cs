using SomCluster.Formats;

namespace SomCluster.Benchmarks;

/// <summary>The public instances with their best-known.csv, the papers' tables in ../published, and ../field.</summary>
internal sealed class InstanceFolder(string root)
{
    public string PathOf(string file) => Path.GetFullPath(Path.Combine(root, file));

    /// <summary>The files with the richer rules and real roads, which have a best-known.csv of their own.</summary>
    public InstanceFolder Field => new(PathOf("../field"));

    public DataRow[] Published(string table) => DataRow.ReadAll(PathOf($"../published/{table}.csv"));

    /// <summary>The files whose path starts so and that have a best known plan under this objective.</summary>
    public IEnumerable<Instance> BestKnown(string prefix, Objective objective = Objective.Distance) =>
        from row in DataRow.ReadAll(PathOf("best-known.csv"))
        where row["file"].StartsWith(prefix, StringComparison.Ordinal)
        where Enum.Parse<Objective>(row["objective"], ignoreCase: true) == objective
        let reading = objective == Objective.Longest
            ? MinMax(row)
            : new ReadOptions { Objective = objective, Rounding = Enum.Parse<Rounding>(row["rounding"], true) }
        select new Instance(PathOf(row["file"]), reading)
        {
            BestCost = row.Number("best"),
            BestVehicles = row.Number("vehicles"),
        };

    /// <summary>The files of a sub-folder, each held against the checker's cost of the plan beside it.</summary>
    public IEnumerable<Instance> WithPublishedPlans(string folder) =>
        from path in Directory.GetFiles(PathOf(folder), "*.vrp").Order(StringComparer.Ordinal)
        let instance = new Instance(path, new ReadOptions { Rounding = Rounding.None })
        let problem = instance.Read()
        let plan = PlanFile.Read(Path.ChangeExtension(path, ".sol"), problem).Plan
        select instance with { BestCost = Attempt.Check(problem, plan, 0).Cost };

    /// <summary>How the min-max tables read a file: the row's vehicles, no capacity and no rounding.</summary>
    public static ReadOptions MinMax(DataRow row) => new()
    {
        Objective = Objective.Longest,
        Vehicles = (int)row.Number("vehicles"),
        Capacity = double.PositiveInfinity,
        Rounding = Rounding.None,
    };
}
