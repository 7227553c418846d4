using SomCluster.Solvers.Spatial;

namespace SomCluster.Solvers.Search;

/// <summary>
/// How a leg's length for the search is made of its distance, time and toll. The weights are scaled so that a length is
/// about a distance, and vehicles whose costs differ only by a factor have the same tariff.
/// </summary>
/// <param name="Profile">The name of the profile, which says which roads are missing.</param>
/// <param name="Distances">The profile's distances.</param>
/// <param name="PerDistance">Their weight.</param>
/// <param name="Times">Its times, where they count and do not follow from the distances.</param>
/// <param name="PerTime">Their weight.</param>
/// <param name="Tolls">Its tolls, where it has any.</param>
/// <param name="PerToll">Their weight.</param>
internal sealed record Tariff(
    string Profile, ExactLegs Distances, float PerDistance, ExactLegs? Times, float PerTime, ExactLegs? Tolls, float PerToll)
{
    private const int SampledStops = 64;
    private const int SampledNeighbours = 8;

    public bool IsDistance => Times is null && Tolls is null;

    /// <summary>A type's tariff, and what a unit of length costs it.</summary>
    public static (Tariff Tariff, double Rate) Of(Problem problem, VehicleType type, Roads roads, Neighbours neighbours)
    {
        var (distances, (times, factor), tolls) = (roads.DistancesOf(type), roads.TimesOf(type), roads.TollsOf(type));
        var plain = new Tariff(type.Profile, distances, 1, null, 0, null, 0);
        var perTime = (type.CostPerDrivingHour + type.CostPerHour) / problem.Data.Hour * factor;
        if (problem.Objective == Objective.Longest)
        {
            return (plain, 1);
        }

        if (tolls is null && (perTime == 0 || times == distances))
        {
            return (plain, type.CostPerDistance + perTime);
        }

        var (length, cost) = (0.0, 0.0);
        foreach (var stop in problem.Stops.Where(stop => stop % (1 + problem.StopCount / SampledStops) == 0))
        {
            foreach (var other in neighbours[stop].ToArray().Take(SampledNeighbours).Append(0))
            {
                length += distances[stop, other];
                cost += type.CostPerDistance * distances[stop, other] + perTime * times[stop, other];
                cost += tolls?[stop, other] ?? 0;
            }
        }

        var rate = length > 0 && cost > 0 ? cost / length : 1;
        float Scaled(double weight) => (float)(weight / rate);
        return (new(type.Profile, distances, Scaled(type.CostPerDistance), times, Scaled(perTime), tolls, Scaled(1)), rate);
    }

    public double LengthOf(int from, int to) => IsDistance
        ? Distances[from, to]
        : PerDistance * Distances[from, to] + PerTime * (Times?[from, to] ?? 0) + PerToll * (Tolls?[from, to] ?? 0);

    /// <summary>No leg is longer.</summary>
    public double Longest(Roads roads) =>
        PerDistance * roads.Longest(Distances)
        + (Times is null ? 0 : PerTime * roads.Longest(Times))
        + (Tolls is null ? 0 : PerToll * roads.Longest(Tolls));
}
