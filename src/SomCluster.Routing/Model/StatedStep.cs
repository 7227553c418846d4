namespace SomCluster.Routing.Model;

/// <summary>A step of a <see cref="StatedRoute"/>. A time that the plan does not give is NaN.</summary>
/// <param name="Id">The id of the stop, or of the depot of a reload. It is empty for a break.</param>
/// <param name="Arrival">When the vehicle halts.</param>
/// <param name="Departure">When it goes on.</param>
internal sealed record StatedStep(string Id, double Arrival = double.NaN, double Departure = double.NaN)
{
    /// <summary>What is aboard of each kind on leaving, or nothing if the plan does not say.</summary>
    public double[] Load { get; init; } = [];

    /// <summary>Whether that may count the goods of an order that was cancelled before the plan was made.</summary>
    public bool Stranded { get; init; }

    /// <summary>The id of a depot that the vehicle passes on its way here, or empty.</summary>
    public string Via { get; init; } = "";

    public bool IsBreak => Id.Length == 0;
}
