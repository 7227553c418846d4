namespace SomCluster.Solvers.Search;

/// <summary>
/// A stretch of an annealing schedule. Heat is temperature in units of the distance between near stops.
/// </summary>
internal readonly record struct Cooling(double From, double To)
{
    public double At(double progress) => From * Math.Pow(To / From, progress);

    public Cooling Between(double from, double to) => new(At(from), At(to));

    public Cooling Times(double factor) => new(From * factor, To * factor);
}
