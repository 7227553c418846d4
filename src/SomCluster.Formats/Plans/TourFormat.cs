using SomCluster.Formats.Files;
using SomCluster.Formats.Research;

namespace SomCluster.Formats.Plans;

/// <summary>
/// TSPLIB's tours: nodes numbered from 1, each tour ended by -1. Every route is a tour through the depot.
/// </summary>
internal static class TourFormat
{
    private const string Remedy = "Write a .sol or .json file instead.";

    /// <summary>Why a problem's plans cannot be written as tours, or null.</summary>
    public static string? Obstacle(Problem problem) =>
        problem.Fleet.Length > 1 ? $"A tour cannot say which type of vehicle drives it. {Remedy}"
        : problem.Has(Features.Reloads) ? $"A tour cannot tell a reload from the start of a route. {Remedy}"
        : null;

    public static void Write(Stream stream, SolveResult result)
    {
        var plan = result.Plan;
        var numbers = new PlaceNumbers(plan.Problem.Data.Ids);
        using var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine(
            $"NAME : {(plan.Problem.Name == "" ? "plan" : plan.Problem.Name.ReplaceLineEndings(" "))}.tour");
        writer.WriteLine(FormattableString.Invariant($"COMMENT : Length = {plan.Distance:0.##########}"));
        writer.WriteLine("TYPE : TOUR");
        writer.WriteLine($"DIMENSION : {plan.Problem.PlaceCount}");
        writer.WriteLine("TOUR_SECTION");
        foreach (var stops in plan.Routes.Select(route => route.Route.Stops).DefaultIfEmpty([]))
        {
            foreach (var place in stops.Prepend(plan.Problem.Fleet[0].Start))
            {
                writer.WriteLine(numbers.Of(place) + 1);
            }

            writer.WriteLine("-1");
        }

        writer.WriteLine(plan.Routes.Count > 1 ? "-1\nEOF" : "EOF");
    }

    public static PlanReading Read(ReadOnlyMemory<byte> text, PlanAssembler plan)
    {
        var file = new TsplibDocument(text, plan.FileName, Refusal);
        var section = file.Section("TOUR_SECTION") ?? throw plan.Error(0, "The file has no TOUR_SECTION.");
        if (Obstacle(plan.Problem) is { } obstacle)
        {
            throw plan.Error(0, obstacle);
        }

        var numbers = new PlaceNumbers(plan.Problem.Data.Ids);
        var lastCopy = LastDepotCopy(file, section, numbers.Of(0) + 1, plan);
        var tour = new List<int>();
        var reader = section.Open();
        while (reader.SeekWord())
        {
            var node = reader.Integer("a node");
            if (node == -1)
            {
                AddTour(tour, plan, reader.Line);
                tour.Clear();
            }
            else
            {
                AddNode(tour, node, node > plan.Problem.PlaceCount && node <= lastCopy ? 0 : numbers.Place(node - 1L),
                    plan, reader.Line);
            }
        }

        AddTour(tour, plan, reader.Line);
        return plan.Finish(null);
    }

    /// <summary>Reads LKH-3's MTSP_SOLUTION_FILE, in which a route is a line like "1 5 3 1 (#2)  Cost: 40".</summary>
    public static PlanReading ReadSalesmen(ReadOnlySpan<byte> text, PlanAssembler plan)
    {
        if (Obstacle(plan.Problem) is { } obstacle)
        {
            throw plan.Error(0, obstacle);
        }

        var numbers = new PlaceNumbers(plan.Problem.Data.Ids);
        var reader = new LineReader(text, plan.FileName);
        while (reader.NextLine() && !reader.Rest.EndsWith("are:"u8))
        {
        }

        while (reader.NextLine())
        {
            var tour = new List<int>();
            while (!reader.Rest.StartsWith("(#"u8))
            {
                var node = reader.Integer("a node");
                AddNode(tour, node, numbers.Place(node - 1L), plan, reader.Line);
            }

            AddTour(tour, plan, reader.Line);
        }

        return plan.Finish(null);
    }

    /// <summary>LKH-3 joins the routes into one tour, through copies of the depot numbered after the last node.</summary>
    private static double LastDepotCopy(TsplibDocument file, TsplibSection section, int depot, PlanAssembler plan)
    {
        var (problem, depotCalls) = (plan.Problem, 0);
        for (var reader = section.Open(); reader.SeekWord();)
        {
            depotCalls += reader.Integer("a node") == depot ? 1 : 0;
        }

        if (problem.MaxVehicles == 1 || depotCalls != 1
            || file.Count("DIMENSION") is not { } dimension || dimension <= problem.PlaceCount)
        {
            return 0;
        }

        plan.Notices.Add($"{plan.FileName} is read as LKH-3 writes it: each node above {problem.PlaceCount} stands for "
            + "the depot, and starts a route.");
        return dimension;
    }

    private static void AddNode(List<int> tour, int node, int place, PlanAssembler plan, int line)
    {
        if (place >= 0)
        {
            tour.Add(place);
        }
        else
        {
            plan.Lacks($"a node numbered {node}", line);
        }
    }

    private static string? Refusal(string keyword) =>
        keyword is "NAME" or "COMMENT" or "TYPE" or "DIMENSION" or "TOUR_SECTION"
            ? null
            : $"{InputFile.Quote(keyword)} has no place in a tour's file.";

    /// <summary>A tour may begin anywhere on its cycle. Each call at the depot starts a route.</summary>
    private static void AddTour(List<int> tour, PlanAssembler plan, int line)
    {
        var start = tour.FindIndex(place => place < plan.Problem.DepotCount);
        if (start < 0 && tour.Count > 0)
        {
            plan.Lacks($"a tour without the depot, {plan.Problem.Data.Ids[0]},", line);
            plan.AddRoute(new Vehicle(0), "", tour, line);
            return;
        }

        var stops = new List<int>();
        for (var step = 1; step <= tour.Count; step++)
        {
            var place = tour[(start + step) % tour.Count];
            if (place >= plan.Problem.DepotCount)
            {
                stops.Add(place);
                continue;
            }

            plan.AddRoute(new Vehicle(0), "", stops, line);
            stops.Clear();
        }
    }
}
