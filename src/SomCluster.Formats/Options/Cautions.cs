using System.Globalization;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Options;

/// <summary>The warnings that follow from a planner's problem as it stands, whether a sheet or JSON gave it.</summary>
internal static class Cautions
{
    private const int Sampled = 1000;

    public static ProblemData Add(ProblemData data, ReadOptions options)
    {
        string?[] found = [Strays(data), FreeLoads(data, options), FreeStarts(data)];
        return data with { Warnings = [.. data.Warnings.Union(found.OfType<string>())] };
    }

    /// <summary>Whether points on a plane lie as longitudes and latitudes of one region would, in either order.</summary>
    public static bool MayBeDegrees(ProblemData data)
    {
        static bool IsFine(double value) => Math.Abs(value * 100 - Math.Round(value * 100)) > 1e-6;
        if (data is not { Metric: Metric.Euclidean, X.Length: > 2, DistanceMatrix: [] } || data.Y.Length != data.X.Length)
        {
            return false;
        }

        double[] x = data.X[..Math.Min(Sampled, data.X.Length)], y = data.Y[..x.Length];
        var (wide, tall) = (x.Max(Math.Abs), y.Max(Math.Abs));
        var spread = Math.Max(x.Max() - x.Min(), y.Max() - y.Min());
        var offset = Math.Max(x.Min(Math.Abs), y.Min(Math.Abs));
        return Math.Max(wide, tall) <= 180 && Math.Min(wide, tall) <= 90 && offset > 5
            && (spread < 1 || (spread < 1.5 * offset && !x.Concat(y).All(double.IsInteger)
                && (spread < offset / 4 || x.Concat(y).Count(IsFine) > x.Length)));
    }

    /// <summary>A planner who gives the depot hours and the vehicles no shift takes the first for the second.</summary>
    private static string? FreeStarts(ProblemData data) =>
        data.ClockTimes && data.Fleet.Any(type =>
            type is { OpenStart: true, ShiftStart: 0 } && data.Opens.ElementAtOrDefault(type.Start) > 0)
            ? "A vehicle with no start does not wait for the depot to open. Give it a shift, or it may begin at any time."
            : null;

    /// <summary>A failed address lookup, a lost minus sign or swapped cells put a stop far from all the others.</summary>
    private static string? Strays(ProblemData data)
    {
        var (x, y, onEarth) = (data.X, data.Y, data.Metric == Metric.GreatCircle);
        if (x.Length < 4 || y.Length != x.Length || (!onEarth && data.DistanceMatrix.Length > 0))
        {
            return null;
        }

        var step = x.Length / Sampled + 1;
        var sample = Enumerable.Range(0, (x.Length - 1) / step + 1).Select(at => at * step).ToList();
        double Middle(Func<int, double> value, double share) =>
            sample.Select(value).Order().ElementAt((int)((sample.Count - 1) * share));
        var (east, north) = (Middle(place => x[place], 0.5), Middle(place => y[place], 0.5));
        double Away(int place) => Math.Abs(y[place] - north)
            + (Math.Abs(x[place] - east) is var gap && onEarth && gap > 180 ? Math.Abs(360 - gap) : gap);
        var usual = Middle(Away, 0.8);
        var far = onEarth ? Math.Max(2, 20 * usual) : usual > 0 ? 50 * usual : double.MaxValue;
        var strays = Enumerable.Range(0, x.Length).Where(place => Away(place) > far).Select(place => string.Create(
            CultureInfo.InvariantCulture,
            $"{InputFile.Quote(data.Ids[place])} ({(onEarth ? y : x)[place]}, {(onEarth ? x : y)[place]})"));
        return Listing.Of(strays) is [_, ..] listed
            ? $"Far from all the others, so check the coordinates: {listed}."
            : null;
    }

    private static string? FreeLoads(ProblemData data, ReadOptions options) =>
        data.Demands.Length > 0 && data.Fleet.All(type => type.Capacity.Count == 0)
            && options is { Capacity: null, FleetPath: null }
            ? "Nothing limits a vehicle's load. --capacity does, or a capacity in the fleet."
            : null;
}
