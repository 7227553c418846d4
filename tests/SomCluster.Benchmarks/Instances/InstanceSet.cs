namespace SomCluster.Benchmarks;

/// <summary>A named group of instances, and the time that a run on each of them gets unless told otherwise.</summary>
internal sealed record InstanceSet(string Name, double Seconds, Func<InstanceFolder, IEnumerable<Instance>> In)
{
    public static IReadOnlyList<InstanceSet> All { get; } =
    [
        new("x12", 10, folder => folder.BestKnown("cvrp/X-")),
        new("cmt", 10, folder => folder.BestKnown("cvrp/CMT")),
        new("large", 60, folder => folder.BestKnown("large/")),
        new("tours", 2, folder => folder.Published("tsp").SelectMany(row => folder.BestKnown(row["file"]))),
        new("large-tours", 30, folder => LargeTours.SelectMany(name => folder.BestKnown($"tsp/{name}.tsp"))),
        new("minmax", 5, folder => folder.BestKnown("", Objective.Longest)),
        new("minmax-tabu", 5, AgainstTabuSearch),
        new("solomon", 10, folder => folder.BestKnown("vrptw/", Objective.Vehicles)),
        new("windows1000", 60, folder => folder.BestKnown("vrptw/")),
        new("fleet", 30, folder => folder.WithPublishedPlans("fleet")),
        new("li-lim", 5, folder => folder.Field.BestKnown("shipments/l", Objective.Vehicles)),
        new("road-shipments", 5, folder => Shipments(folder, "-n100-")),
        new("shipments1000", 60, folder => Shipments(folder, "_10_").Concat(Shipments(folder, "-n1000-"))),
        new("rules", 10, folder => folder.Field.BestKnown("rules/")),
        new("roads", 10, folder => folder.Field.BestKnown("roads/")),
        new("xl", 60, folder => folder.Field.BestKnown("xl/")),
    ];

    private static string[] LargeTours => ["pr1002", "pr2392", "usa13509"];

    public static InstanceSet Named(string name) => All.Single(set => set.Name == name);

    private static IEnumerable<Instance> Shipments(InstanceFolder folder, string inName) => folder.Field
        .BestKnown("shipments/", Objective.Vehicles)
        .Where(instance => instance.Name.Contains(inName, StringComparison.Ordinal));

    private static IEnumerable<Instance> AgainstTabuSearch(InstanceFolder folder) =>
        from row in folder.Published("minmax-composite")
        select new Instance(folder.PathOf(row["file"]), InstanceFolder.MinMax(row))
        {
            BestCost = row.Number("adaptive_tabu_best"),
        };
}
