namespace SomCluster.Testing;

/// <summary>One fault of a round.</summary>
/// <param name="Kind">What happens.</param>
/// <param name="Node">To whom: 0 is the active coordinator, then come the other coordinator nodes and the workers.</param>
/// <param name="Start">When, from the start of the round.</param>
/// <param name="Length">For how long.</param>
internal sealed record Fault(FaultKind Kind, int Node, TimeSpan Start, TimeSpan Length)
{
    /// <summary>Starting a process costs a second of CPU and the other faults next to none, so those come more often.</summary>
    private static readonly FaultKind[] OnEitherStore =
    [
        FaultKind.Kill, FaultKind.Kill, FaultKind.Restart, FaultKind.FullDisk, FaultKind.FullDisk,
        .. Enumerable.Repeat(FaultKind.Freeze, 8), .. Enumerable.Repeat(FaultKind.Partition, 4),
    ];

    private static readonly FaultKind[] OnPostgres =
    [
        .. OnEitherStore, FaultKind.KillTwoOfThree, FaultKind.Isolate, FaultKind.Isolate, FaultKind.CutFromDatabase,
        FaultKind.CutFromDatabase, FaultKind.CrashDatabase, FaultKind.CrashDatabase,
    ];

    /// <summary>What it needs for itself: a process by its node, or the store as -1.</summary>
    private int[] Holds => Kind switch
    {
        FaultKind.Kill or FaultKind.Restart or FaultKind.Freeze => [Node],
        FaultKind.KillTwoOfThree => [0, Node],
        FaultKind.FullDisk or FaultKind.CrashDatabase => [-1],
        _ => [],
    };

    /// <summary>Faults that overlap, from blips to those that outlast every timeout.</summary>
    public static List<Fault> Round(Random random, int most, int coordinators, int nodes)
    {
        var (kinds, count) = (coordinators > 1 ? OnPostgres : OnEitherStore, Math.Min(most, random.Next(1, 25)));
        var faults = new List<Fault>();
        while (faults.Count < count)
        {
            var kind = kinds[random.Next(kinds.Length)];
            var node = kind switch
            {
                FaultKind.KillTwoOfThree => random.Next(1, coordinators),
                FaultKind.CutFromDatabase => random.Next(coordinators),
                _ => random.Next(4) == 0 ? 0 : random.Next(nodes),
            };
            var start = TimeSpan.FromSeconds(faults.Count == 0 ? 0 : (2 + (count / 3.0)) * random.NextDouble());
            var fault = new Fault(kind, node, start, TimeSpan.FromSeconds(0.2 + (10 * Math.Pow(random.NextDouble(), 2))));
            if (!faults.Any(fault.Clashes))
            {
                faults.Add(fault);
            }
        }

        return faults;
    }

    public override string ToString() => $"{Kind} {Node} at {Start.TotalSeconds:0.0} for {Length.TotalSeconds:0.0} s";

    /// <summary>Only freezes end on time, so only they can follow each other on one process within a round.</summary>
    private bool Clashes(Fault other) =>
        Holds.Intersect(other.Holds).Any()
        && ((Kind, other.Kind) != (FaultKind.Freeze, FaultKind.Freeze)
            || (Start < other.Start + other.Length && other.Start < Start + Length));
}
