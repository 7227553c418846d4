using SomCluster.Formats.Options;

namespace SomCluster.Formats.Sheets;

/// <summary>The speed of a sheet's vehicles when nothing gives it.</summary>
internal static class AssumedSpeed
{
    public static ProblemData Apply(ProblemData data, string distanceUnit, ReadOptions options)
    {
        if (options.Speed is not null || data.TimeMatrix.Length > 0)
        {
            return data;
        }

        if (data is { Metric: Metric.GreatCircle, DistanceMatrix: [] })
        {
            return (data with { TimePerDistance = 60 / ProblemBuilder.RoadSpeed })
                .WithWarning(ProblemWarnings.AssumedSpeed("--speed"));
        }

        if (distanceUnit == "m")
        {
            return (data with { TimePerDistance = 60 / ProblemBuilder.RoadSpeed / 1000 }).WithWarning(
                $"The matrix has no times, so vehicles drive at {ProblemBuilder.RoadSpeed} km/h. --speed changes that.");
        }

        return data.ClockTimes || (data.Metric == Metric.GreatCircle && data.Closes.Length > 0)
            ? data.WithWarning("A unit of distance takes one minute. --speed gives the distance covered in an hour.")
            : data;
    }
}
