using System.Text;
using System.Text.RegularExpressions;
using SomCluster.Formats.Files;
using SomCluster.Formats.Research;

namespace SomCluster.Formats.Plans;

/// <summary>Reads <see cref="SolFormat"/>, also as other tools write it.</summary>
internal static partial class SolReader
{
    public static PlanReading Read(ReadOnlySpan<byte> text, PlanAssembler plan)
    {
        var routes = new List<(int Vehicle, List<int> Numbers, int Line)>();
        List<int>? types = null;
        double? cost = null;
        var reader = PastHeader(new LineReader(text, plan.FileName));
        while (reader.NextLine())
        {
            var line = reader.RestText;
            if (RouteLabel().Match(line) is { Success: true } label)
            {
                routes.Add(
                    (int.Parse(label.Groups[1].ValueSpan, provider: null), Integers(reader, "a stop"), reader.Line));
            }
            else if (line.StartsWith("Types:", StringComparison.Ordinal))
            {
                types = Integers(reader, "a vehicle type");
            }
            else if (CostLine().Match(line) is { Success: true } stated)
            {
                var read = LineReader.TryParse(Encoding.UTF8.GetBytes(stated.Groups[1].Value), out var value);
                cost = read && double.IsFinite(value) ? value : null;
            }
            else if (!char.IsLetter(line[0]) || BrokenRouteLabel().IsMatch(line))
            {
                throw reader.Error($"Expected a line like 'Route #1: 5 3 8', but found {InputFile.Quote(line)}.");
            }
        }

        if (types is not null && types.Count != routes.Count)
        {
            throw plan.Error(0, $"The line 'Types:' has {types.Count} entries, for {routes.Count} routes.");
        }

        Assemble(routes, types, plan);
        return plan.Finish(cost);
    }

    /// <summary>SINTEF's plans begin with their authors and references, in any words, up to a line "Solution".</summary>
    private static LineReader PastHeader(LineReader start)
    {
        for (var ahead = start; ahead.NextLine() && !BrokenRouteLabel().IsMatch(ahead.RestText);)
        {
            if (Ascii.EqualsIgnoreCase(ahead.Rest.TrimEnd(" :"u8), "Solution"u8))
            {
                return ahead;
            }
        }

        return start;
    }

    private static void Assemble(
        List<(int Vehicle, List<int> Numbers, int Line)> routes, List<int>? types, PlanAssembler plan)
    {
        var problem = plan.Problem;
        var placeOf = Numbering(routes.SelectMany(route => route.Numbers), plan);
        var vehicles = new HashSet<int>();
        foreach (var (index, (number, stops, line)) in routes.Index())
        {
            if (problem.Fleet.Length > 1 && !vehicles.Add(number))
            {
                throw plan.Error(line, $"Route #{number} appears twice, and each vehicle has one route.");
            }

            // Some tools write the depot at both ends of a route.
            var closed =
                stops.Count > 1 && new[] { stops[0], stops[^1] }.All(end => (uint)placeOf(end) < problem.DepotCount);
            var places = new List<int>(stops.Count);
            foreach (var stop in closed ? stops[1..^1] : stops)
            {
                if (plan.IsCall(placeOf(stop)))
                {
                    places.Add(placeOf(stop));
                }
                else
                {
                    plan.Lacks($"a stop numbered {stop}", line);
                }
            }

            var vehicle = types is null ? Vehicle.Numbered(problem, number)
                : (uint)(types[index] - 1) < problem.Fleet.Length ? new Vehicle(types[index] - 1)
                : null;
            plan.AddRoute(vehicle, $"a vehicle for route #{number}", places, line);
        }
    }

    /// <summary>
    /// Where the depot is not the first node, some tools still call it 0 and number the stops from 1.
    /// </summary>
    private static Func<int, int> Numbering(IEnumerable<int> used, PlanAssembler plan)
    {
        var problem = plan.Problem;
        var numbers = new PlaceNumbers(problem.Data.Ids);
        if (problem.DepotCount > 1 || problem.Has(Features.Reloads) || numbers.Of(0) == 0
            || used.Count(number => number == numbers.Of(0)) != 1)
        {
            return number => numbers.Place(number);
        }

        plan.Notices.Add($"{plan.FileName} is read with the depot as 0 and the stops numbered from 1 in their order.");
        return number => number < problem.PlaceCount ? number : -1;
    }

    private static List<int> Integers(LineReader line, string what)
    {
        var integers = new List<int>();
        for (line.SkipPast(':'); line.HasWord;)
        {
            integers.Add(line.Integer(what));
        }

        return integers;
    }

    [GeneratedRegex(@"^Route[\s#]*([0-9]{1,9})\s*:", RegexOptions.IgnoreCase)]
    private static partial Regex RouteLabel();

    [GeneratedRegex(@"^Route(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex BrokenRouteLabel();

    [GeneratedRegex(@"^Cost[\s:=]+([^\s:=]+)$", RegexOptions.IgnoreCase)]
    private static partial Regex CostLine();
}
