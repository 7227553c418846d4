using SomCluster.Cli.Shell;
using SomCluster.Formats.Plans;

namespace SomCluster.Cli.Output;

/// <summary>A plan's routes for the screen: whole for a small plan, and cut to a page for a large one.</summary>
internal sealed class RouteTable(CheckedPlan plan, TextWriter text, int width)
{
    private const int MostStopsInFull = 200;
    private const int MostRoutes = 30;
    private const int LeastRoom = 30;

    private readonly Problem problem = plan.Problem;

    public void Write()
    {
        var whole = problem.StopCount <= MostStopsInFull;
        CheckedRoute[] shown = [.. whole ? plan.Routes : plan.Routes.Take(MostRoutes)];
        var table = Columns(shown);
        string[] lines = [.. table.Lines()];
        var room = Math.Max(LeastRoom, width - table.Width - 1);
        text.WriteLine(lines[0] + (plan.Replan?.Now is null ? "route" : "[done or under way], route"));
        for (var row = 0; row < shown.Length; row++)
        {
            var parts = Wrap(shown[row], room - 2).Take(whole ? int.MaxValue : 2).ToList();
            text.WriteLine(lines[row + 1] + (whole
                ? string.Join(Environment.NewLine + new string(' ', table.Width), parts)
                : parts[0] + (parts.Count > 1 ? " …" : "")));
        }

        if (shown.Length < plan.Routes.Count)
        {
            text.WriteLine($"… and {Figures.Counted(plan.Routes.Count - shown.Length, "more route")}");
        }
    }

    private TextTable Columns(CheckedRoute[] routes)
    {
        var table = new TextTable()
            .Left("vehicle", routes.Select(route => route.Vehicle))
            .Right("stops", routes.Select(route => $"{route.StopCount()}"));
        var decimals = routes.All(route => double.IsInteger(route.Distance)) ? "0" : "0.00";
        table.Right("distance", routes.Select(route => route.Distance.ToString(decimals, text.FormatProvider)));
        foreach (var (kind, name) in problem.Data.LoadNames.Index())
        {
            table.Right(problem.LoadKinds == 1 ? "load" : name, routes.Select(route => Load(route, kind)));
        }

        if (problem.ShowsTimes() || problem.Data.ClockTimes)
        {
            table.Right("leaves", routes.Select(route => TimeText.Of(problem, route.Departure)));
            table.Right("ends", routes.Select(route => TimeText.Of(problem, route.Departure + route.Duration)));
        }

        return problem.Has(Features.SeveralDepots)
            ? table.Left("depot", routes.Select(route => route.Type.OpenStart ? "" : problem.Data.Ids[route.Type.Start]))
            : table;
    }

    private static string Load(CheckedRoute route, int kind) =>
        route.Type.CapacityFor(kind) is var capacity && double.IsFinite(capacity)
            ? $"{route.Load[kind]:0.##}/{capacity:0.##}"
            : $"{route.Load[kind]:0.##}";

    private string Word(int place) => problem.StepAt(place) switch
    {
        "break" => "(break)",
        "reload" => problem.DepotCount > 1 ? $"(reload at {problem.Data.Ids[place]})" : "(reload)",
        "pickup" => $"+{problem.Data.Ids[place]}",
        "delivery" => $"-{problem.Data.Ids[place]}",
        _ => problem.Data.Ids[place],
    };

    /// <summary>The route's steps as lines that break between steps.</summary>
    private IEnumerable<string> Wrap(CheckedRoute route, int room)
    {
        var line = "";
        var places = route.Type.Breaks.Count > 0 ? [.. route.Steps.Select(step => step.Place)] : route.Route.Stops;
        var settled = route.Past?.Entries.Length ?? 0;
        foreach (var (index, place) in places.Index())
        {
            var word = (index == 0 && settled > 0 ? "[" : "") + Terminal.Printable(Word(place))
                + (index == settled - 1 ? "]" : "") + (index < places.Length - 1 ? "," : "");
            if (line.Length > 0 && line.Length + 1 + word.Length > room)
            {
                yield return line;
                line = "";
            }

            line += line.Length > 0 ? " " + word : word;
        }

        yield return line;
    }
}
