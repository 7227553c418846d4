using SomCluster.Formats.Plans;
using SomCluster.Routing.Checking;

namespace SomCluster.Formats.Sheets;

/// <summary>
/// What version 1.0, which knew fewer headings, called a sheet's stops and vehicles. Its plans are read by these names.
/// </summary>
internal sealed record FormerNames
{
    /// <summary>The former id of each stop that has another now, by its present id.</summary>
    public Dictionary<string, string> Stops { get; init; } = [];

    /// <summary>The heading that gives the stops their ids now, and that version 1.0 carried into its plans.</summary>
    public string? IdHeading { get; init; }

    /// <summary>The former name of each type of vehicle, or none if they all still have it.</summary>
    public string[] Vehicles { get; init; } = [];

    public bool Differ => Stops.Count + Vehicles.Length > 0;

    /// <summary>The same places and vehicles in the same order, under their former names.</summary>
    public Problem Rename(Problem problem)
    {
        var (data, unique) = (problem.Data, new UniqueNames());
        return new Problem(data with
        {
            Ids = Array.ConvertAll(data.Ids, id => unique.Take(Stops.GetValueOrDefault(id, id))),
            Fleet = Vehicles is [] ? data.Fleet : [.. data.Fleet.Zip(Vehicles, (type, name) => type with { Name = name })],
        });
    }

    /// <summary>Whether a plan's file goes by the former names, or null when nothing tells.</summary>
    /// <param name="now">The file, read leniently by the present names.</param>
    /// <param name="before">The same by the former names.</param>
    public bool? AreMeant(PlanAssembler now, PlanAssembler before)
    {
        if (now.Headings.Contains("arrival") && IdHeading is not null && Stops.Count > 0)
        {
            return now.Headings.Overlaps([IdHeading, $"{IdHeading} (input)"]);
        }

        if (now.Headings.Contains("end depot") && Vehicles.Length > 0 && Vehicle.NamesHideNumbers(now.Problem))
        {
            return !now.Headings.Contains(DriverColumns.TypeHeading);
        }

        var (misfitNow, misfitBefore) = ((now.Misfits, MissesCost(now)), (before.Misfits, MissesCost(before)));
        return misfitNow != misfitBefore ? misfitBefore.CompareTo(misfitNow) < 0
            : Driven(now).SequenceEqual(Driven(before)) ? false
            : null;
    }

    private static bool MissesCost(PlanAssembler read) => read.Reading is { StatedCost: { } stated, Plan: var plan }
        && !(Math.Abs(PlanChecker.Check(read.Problem, plan).Cost - stated) <= 0.01 + Limits.Noise(stated));

    private static IEnumerable<(int Route, int Type, int Place)> Driven(PlanAssembler read) => read.Reading!.Plan.Routes
        .Where(route => route.Stops.Length > 0)
        .SelectMany((route, index) => route.Stops.Select(place => (index, route.Type, place)));
}
