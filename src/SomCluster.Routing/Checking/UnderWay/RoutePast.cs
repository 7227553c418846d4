namespace SomCluster.Routing.Checking;

/// <summary>What a vehicle has done or begun by some time of its day. The checker times only what comes after.</summary>
/// <param name="Now">That time.</param>
internal sealed record RoutePast(double Now)
{
    /// <summary>When it left, or infinity.</summary>
    public double Departure { get; init; } = double.PositiveInfinity;

    public bool HasLeft => Departure < Now;

    /// <summary>The calls that it has made, and the one that it is at or driving to.</summary>
    public int[] Calls { get; init; } = [];

    /// <summary>The times of those, and of the breaks that it has begun or will have taken before the last.</summary>
    public Timeline.Entry[] Entries { get; init; } = [];

    /// <summary>
    /// For the leg to each of those calls and the one after, a depot that it has driven to first, or -1.
    /// </summary>
    public int[] Vias { get; init; } = [-1];

    /// <summary>When it is through with all that.</summary>
    public double Free { get; init; }

    /// <summary>The stops still to come whose goods it took from the depot for this trip.</summary>
    public int[] Aboard { get; init; } = [];

    /// <summary>What it carries for stops that the problem no longer has, of each kind; or nothing.</summary>
    public double[] Stranded { get; init; } = [];

    /// <summary>The leg on which each break was to fall. It stays there unless another is better.</summary>
    public int[] BreakLegs { get; init; } = [];

    public int BreaksTaken => Entries.Length - Calls.Length;

    /// <summary>When it goes on with a route of so many calls. Only the way home needs no new word.</summary>
    public double Resumes(int calls) => calls > Calls.Length ? Math.Max(Free, Now) : Free;
}
