namespace SomCluster.Solvers.Search;

/// <summary>
/// A place's service and its first opening and last closing, side by side for the loops that run along a route. The
/// rough ones are for vectors, in single precision.
/// </summary>
internal readonly struct PlaceCall(double opens, double closes, double service)
{
    /// <summary>The factor by which a limit in single precision errs on the safe side.</summary>
    public const float Generous = 1 + 1e-4f;

    public readonly double Service = service;
    public readonly double EarliestEnd = opens + service;
    public readonly double Closes = closes;
    public readonly float RoughOpens = (float)opens;
    public readonly float RoughCloses = (float)closes * Generous;
    public readonly float RoughService = (float)service;
}
