using System.Globalization;
using SomCluster.Formats.Plans;
using SomCluster.Routing.Checking;

namespace SomCluster.Formats.Sheets;

/// <summary>The columns of the drivers' sheet. A rule that the problem lacks adds none.</summary>
internal sealed class DriverColumns(CheckedPlan plan)
{
    /// <summary>The heading of a vehicle's type, counted from 1, where its number alone does not tell.</summary>
    public const string TypeHeading = "fleet entry";

    /// <summary>What stands under "order" for a stop that no vehicle serves.</summary>
    private const string Unserved = "unserved";

    private readonly Problem problem = plan.Problem;
    private readonly ProblemData data = plan.Problem.Data;

    public List<Column> All()
    {
        List<Column> first = [.. Calls(), .. Legs(), .. Loads()];
        List<Column> last = [.. Terms(), .. Ends(), .. Remarks(), .. Standing()];
        return [.. first, .. Carried([.. first, .. last]), .. last];
    }

    private static string Number(double value) => value.ToString("G15", CultureInfo.InvariantCulture);

    /// <summary>Sums of loads carry noise in their last digits, also where they should come to 0.</summary>
    private static string Sum(double value) => Number(Math.Round(value, 9) + 0.0);

    private static Column Driven(string heading, Func<CheckedRoute, DriverRow, string> cell) =>
        new(heading, row => row.Route is null ? "" : cell(row.Route, row));

    private static Column AtPlace(string heading, Func<int, string> cell) =>
        new(heading, row => row.Place < 0 ? "" : cell(row.Place));

    private Column AtStop(string heading, Func<int, string> cell) =>
        new(heading, row => row.Place < data.DepotCount ? "" : cell(row.Place));

    private IEnumerable<Column> Calls()
    {
        yield return Driven("vehicle", (route, _) => CellText.Guard(route.Vehicle)) with { IsText = true };
        yield return new("order", row => row.Route is null ? Unserved : Number(row.Index + 1));
        yield return AtPlace("stop", Id) with { IsText = true };
        if (problem.Has(Features.Shipments | Features.Reloads | Features.Breaks))
        {
            yield return new("step", row =>
                row.Step is { Kind: StepKind.Break, Id: [_, ..] name } ? $"break: {name}" : problem.StepAt(row.Place));
        }

        if (problem.Has(Features.Shipments))
        {
            yield return new("shipment", row => CellText.Guard(problem.ShipmentName(row.Place) ?? "")) { IsText = true };
        }

        yield return Driven("arrival", (_, row) => Time(row.Arrival));
        yield return Driven("departure", (_, row) => Time(row.Departure));
    }

    /// <summary>The drive to each place, for a plan on roads.</summary>
    private IEnumerable<Column> Legs()
    {
        Column Leg(string heading, Func<CheckedRoute, int, int, int, string> cell) => Driven(heading, (route, row) =>
        {
            var call = row.Step is null ? row.Index : route.Steps.Take(row.Index).Count(step => step.Place >= 0);
            var from = call > 0 ? route.Route.Stops[call - 1] : route.Type.StartPlace;
            return from < 0 || row.Place < 0 ? "" : cell(route, route.Type.OpenStart ? call - 1 : call, from, row.Place);
        });
        return plan.Routes.All(route => route.Road is null) ? [] :
        [
            Leg("leg distance", (route, _, from, to) =>
                Number(Math.Round(problem.TravelBy(route.Type).Distance(from, to), 3))),
            Leg("leg minutes", (route, _, from, to) =>
                Number(Math.Round(problem.TravelBy(route.Type).Time(from, to) * 60 / data.Hour, 1))),
            Leg("via", (route, leg, _, _) => CellText.Guard(route.Road?.Legs[leg].Via ?? "")) with { IsText = true },
        ];
    }

    private IEnumerable<Column> Loads() =>
    [
        .. EachLoad("load", true, (heading, kind) => AtStop(heading, stop => Number(problem.Handled(stop, kind)))),
        .. EachLoad("collect", problem.Has(Features.Collections), (heading, kind) =>
            AtStop(heading, stop => Number(problem.Collection(stop, kind)))),
        .. EachLoad("aboard", ShowsAboard, (heading, kind) => Driven(heading, (_, row) => Sum(row.Step!.Load[kind]))),
    ];

    /// <summary>What is asked of a step, and where it is.</summary>
    private IEnumerable<Column> Terms()
    {
        if (data.Opens.Length + data.Closes.Length > 0 || problem.Has(Features.Breaks))
        {
            yield return new("opens", row => Opens(Window(row)));
            yield return new("closes", row => Time(Window(row).Closes));
        }

        if (problem.Has(Features.SeveralWindows))
        {
            yield return AtStop("windows", stop => problem.Windows(stop) is [_, _, ..] windows
                ? string.Join(", ", windows.Select(window => $"{Time(window.Opens)}-{Time(window.Closes)}"))
                : "");
        }

        if (problem.Has(Features.Skills))
        {
            var skills = AtStop("skills", stop => CellText.Guard(string.Join(", ", data.Skills[stop])));
            yield return skills with { IsText = true };
        }

        if (data.Metric == Metric.GreatCircle && problem.HasCoordinates)
        {
            yield return AtPlace("latitude", place => Number(data.Y[place]));
            yield return AtPlace("longitude", place => Number(data.X[place]));
        }
    }

    private IEnumerable<Column> Ends() =>
    [
        Driven("start depot", (route, _) => Id(route.Type.StartPlace)) with { IsText = true },
        Driven("start time", (route, _) => Time(route.Departure)),
        .. EachLoad("start load", ShowsAboard, (heading, kind) =>
            Driven(heading, (route, _) => Sum(route.StartLoad[kind]))),
        Driven("end depot", (route, _) => Id(route.Type.EndPlace)) with { IsText = true },
        Driven("end time", (route, _) => Time(route.Departure + route.Duration)),
    ];

    private IEnumerable<Column> Remarks()
    {
        if (plan.UnservedPlaces.Length > 0)
        {
            yield return new("why unserved", row => row.Route is null ? plan.Omissions[row.Index].Message : "");
        }

        if (VehicleNames.DependOnPlan(problem) || Vehicle.NamesHideNumbers(problem))
        {
            yield return Driven(TypeHeading, (route, _) => Number(route.Route.Type + 1));
        }
    }

    /// <summary>They come last, since scripts may count on the places of the others.</summary>
    private IEnumerable<Column> Standing()
    {
        if (problem.ShowsSlack())
        {
            yield return new("slack", row => double.IsFinite(row.Slack) ? Number(problem.RoundedSlack(row.Slack)) : "");
        }

        if (plan.Replan is not null)
        {
            var marks = plan.Marks();
            yield return new("replan", row =>
                row.Fixed ? StepFacts.Kept : row.Place < 0 ? "" : marks.GetValueOrDefault(data.Ids[row.Place], ""));
        }
    }

    private IEnumerable<Column> Carried(Column[] own) => data.CarriedNames.Zip(data.Carried, (name, cells) => AtPlace(
        own.Any(column => column.Heading.Equals(name, StringComparison.OrdinalIgnoreCase)) ? $"{name} (input)" : name,
        place => CellText.Guard(cells[place]))).Select(column => column with { IsText = true });

    private bool ShowsAboard => problem.LoadKinds > 0 && problem.LoadRises();

    private IEnumerable<Column> EachLoad(string word, bool shown, Func<string, int, Column> column) =>
        !shown ? []
        : problem.LoadKinds <= 1 ? [column(word, 0)]
        : data.LoadNames.Select((name, kind) => column(
            name == $"load{kind + 1}" ? $"{word}{kind + 1}"
            : name.StartsWith(word, StringComparison.Ordinal) ? name
            : $"{word} {name}",
            kind));

    /// <summary>The window in which the step begins; for a stop that is left out, the span of them all.</summary>
    private TimeWindow Window(DriverRow row)
    {
        if (row is not { Route: { } route, Step: { } step })
        {
            return new TimeWindow(problem.Opens(row.Place), problem.Closes(row.Place));
        }

        var windows = problem.WindowsOf(route, step);
        return windows.LastOrDefault(window => window.Opens <= Limits.WithSlack(step.Arrival + step.Wait), windows[0]);
    }

    private string Opens(TimeWindow window) => window.Opens > 0 ? Time(window.Opens) : "";

    private string Time(double time) => double.IsFinite(time) ? TimeText.Of(problem, time) : "";

    private string Id(int place) => place < 0 ? "" : CellText.Guard(data.Ids[place]);

    public sealed record Column(string Heading, Func<DriverRow, string> Cell)
    {
        /// <summary>Whether it holds the user's own words, which stay text even where they look like a number.</summary>
        public bool IsText { get; init; }
    }
}
