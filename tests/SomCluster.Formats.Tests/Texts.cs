using System.Text;
using SomCluster.Formats.Plans;

namespace SomCluster.Formats.Tests;

/// <summary>Takes small files through the front doors without a disk.</summary>
internal static class Texts
{
    public static ProblemReading Reading(string text, ReadOptions? options = null) =>
        ProblemFile.Read(Encoding.UTF8.GetBytes(text), "in.txt", options);

    public static Problem Read(string text, ReadOptions? options = null) => Reading(text, options).Problem;

    public static string Refusal(string text, ReadOptions? options = null) =>
        Assert.Throws<InputException>(() => Read(text, options)).Message;

    public static PlanReading ReadPlan(string text, Problem problem, bool lenient = false) =>
        PlanFile.Read(Encoding.UTF8.GetBytes(text), "plan.txt", problem, lenient);

    public static string Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>All that a solver, the checker or a writer can see of a problem, so that two can be compared.</summary>
    public static string Facts(Problem problem)
    {
        var (data, places) = (problem.Data, Enumerable.Range(0, problem.PlaceCount));
        var kinds = Enumerable.Range(0, problem.LoadKinds);
        var rows = places.Select(place => string.Join(' ', (object[])
        [
            data.Ids[place], data.X.ElementAtOrDefault(place), data.Y.ElementAtOrDefault(place), problem.Opens(place),
            problem.Closes(place), problem.Service(place), place < problem.DepotCount ? "depot" : problem.Penalty(place),
            .. kinds.Select(kind => problem.Demand(place, kind)), .. data.Carried.Select(column => column[place]),
            .. places.Select(to => (problem.Distance(place, to), problem.TravelTime(place, to))),
        ]));
        var fleet = problem.Fleet.Select(type => $"{type with { Capacity = [], End = type.EndPlace }} "
            + string.Join(' ', kinds.Select(type.CapacityFor)));
        var head = (data.Name, data.Objective, data.AllowUnserved, data.ClockTimes, problem.MaxVehicles, problem.Features);
        return string.Join('\n', [head.ToString(), .. data.LoadNames, .. data.CarriedNames, .. rows, .. fleet]);
    }
}
