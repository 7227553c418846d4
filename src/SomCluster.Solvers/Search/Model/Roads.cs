namespace SomCluster.Solvers.Search;

/// <summary>The exact distances and times of each vehicle type. Types on the same matrix share them.</summary>
internal sealed class Roads(Problem problem)
{
    private readonly Dictionary<double[], ExactLegs> legs = [];
    private readonly Dictionary<ExactLegs, double> longest = [];

    public ExactLegs DistancesOf(VehicleType type) =>
        Of(problem.TravelBy(type).Profile.DistanceMatrix is [_, ..] own ? own : problem.Data.DistanceMatrix);

    /// <summary>A type's times are these legs times this factor.</summary>
    public (ExactLegs Legs, double Factor) TimesOf(VehicleType type) =>
        (problem.TravelBy(type).Profile.TimeMatrix is [_, ..] own ? own : problem.Data.TimeMatrix) is [_, ..] times
            ? (Of(times), 1 / type.SpeedFactor)
            : (DistancesOf(type), problem.Data.TimePerDistance / type.SpeedFactor);

    public ExactLegs? TollsOf(VehicleType type) =>
        problem.TravelBy(type).Profile.CostMatrix is [_, ..] tolls ? Of(tolls) : null;

    /// <inheritdoc cref="ExactLegs.Longest"/>
    public double Longest(ExactLegs of) => longest.TryGetValue(of, out var known) ? known : longest[of] = of.Longest();

    private ExactLegs Of(double[] matrix)
    {
        matrix = matrix.Length == 0 ? [] : matrix;
        return legs.TryGetValue(matrix, out var known) ? known : legs[matrix] = new ExactLegs(problem, matrix);
    }
}
