using System.Globalization;
using SomCluster.Formats.Maps;
using SomCluster.Formats.Plans;

namespace SomCluster.Formats.RunSheets;

/// <summary>Puts a plan's routes into a driver's words.</summary>
internal sealed class RunRows(CheckedPlan plan)
{
    /// <summary>
    /// Android and iOS hand this address to the navigation app, and anything else opens it in a browser.
    /// </summary>
    private const string Directions = "https://www.google.com/maps/dir/?api=1&destination=";

    private readonly Problem problem = plan.Problem;
    private readonly ProblemData data = plan.Problem.Data;
    private readonly CarriedColumns columns = new(plan.Problem.Data);
    private readonly Dictionary<string, string> marks = plan.Marks();
    private readonly bool timed = plan.Problem.HasRealTimes();

    public RunRow[] Of(CheckedRoute route)
    {
        var (type, number) = (route.Type, 0);
        var left = route.Past is { HasLeft: true } ? StepFacts.Kept : "";
        RunRow?[] rows =
        [
            type.OpenStart ? null : At(type.Start, "start", "Start: ") with
            {
                Departure = Time(route.Departure),
                Load = Amounts("take", kind => route.StartLoad[kind]),
                Mark = left,
            },
            .. route.Steps.Select(step => Of(route, step) with
            {
                Number = step.Kind == StepKind.Stop ? $"{++number}" : "",
                Mark = step.Fixed ? StepFacts.Kept
                    : step.Kind == StepKind.Stop ? marks.GetValueOrDefault(step.Id, "")
                    : "",
                Arrival = Time(step.Arrival),
                Departure = Time(step.Departure),
            }),
            type.Open
                ? null
                : At(type.EndPlace, "end", "End: ") with { Arrival = Time(route.Departure + route.Duration) },
        ];
        return [.. rows.OfType<RunRow>()];
    }

    private static string Joined(params IEnumerable<string> parts) => string.Join(", ", parts.Where(part => part != ""));

    private RunRow Of(CheckedRoute route, RouteStep step) => step.Kind switch
    {
        StepKind.Break =>
            new RunRow("break", step.Id == "" ? "Break" : $"Break: {step.Id}") { Window = Windows(route, step) },
        StepKind.Reload => At(step.Place, "reload", "Reload: ") with { Load = Amounts("take", kind => step.Load[kind]) },
        _ => AtStop(step.Place) with
        {
            Window = Windows(route, step),
            Slack = problem.SlackText(step.Slack),
        },
    };

    private RunRow AtStop(int stop)
    {
        var row = At(stop, problem.StepAt(stop), "");
        var verb = row.Kind == "pickup" ? "pick up" : problem.LoadRises() ? "deliver" : "";
        return row with
        {
            Id = row.Title == data.Ids[stop] ? "" : data.Ids[stop],
            Load = Joined(
                Amounts(verb, kind => problem.Handled(stop, kind)),
                Amounts("collect", kind => problem.Collection(stop, kind))),
            Notes = problem.ShipmentName(stop) is { } shipment
                ? [$"{(row.Kind == "pickup" ? "Pick up" : "Deliver")} {shipment}", .. row.Notes]
                : row.Notes,
        };
    }

    private RunRow At(int place, string kind, string prefix)
    {
        var name = columns.Name < 0 ? "" : data.Carried[columns.Name][place];
        var address = Joined(columns.Address.Select(column => data.Carried[column][place].Trim()));
        var destination = data.Metric == Metric.GreatCircle && problem.HasCoordinates
            ? FormattableString.Invariant($"{data.Y[place]:0.######},{data.X[place]:0.######}")
            : address[..Math.Min(address.Length, 200)];
        return new RunRow(kind, prefix + (string.IsNullOrWhiteSpace(name) ? data.Ids[place] : name))
        {
            Address = address,
            Phone = columns.Phone < 0 ? "" : data.Carried[columns.Phone][place],
            Notes = [.. columns.Others.Where(column => !string.IsNullOrWhiteSpace(data.Carried[column][place]))
                .Select(column => $"{data.CarriedNames[column]}: {data.Carried[column][place]}")],
            Link = destination == "" ? "" : Directions + Uri.EscapeDataString(destination),
        };
    }

    /// <summary>"collect 4 crates, 0.5 volume", or nothing where every amount is 0.</summary>
    private string Amounts(string verb, Func<int, double> amount)
    {
        var amounts = Joined(data.LoadNames.Select((name, kind) => Math.Round(amount(kind), 6) is > 0 and var value
            ? value.ToString("0.######", CultureInfo.InvariantCulture) + (name == "load" ? "" : $" {name}")
            : ""));
        return amounts == "" ? "" : $"{verb} {amounts}".TrimStart();
    }

    private string Windows(CheckedRoute route, RouteStep step) => Joined(problem.WindowsOf(route, step).Select(window =>
        (window.Opens > 0, double.IsFinite(window.Closes)) switch
        {
            (true, true) => $"{Time(window.Opens)}–{Time(window.Closes)}",
            (true, false) => $"from {Time(window.Opens)}",
            (false, true) => $"by {Time(window.Closes)}",
            _ => "",
        }));

    private string Time(double time) => timed && double.IsFinite(time) ? TimeText.Of(problem, time) : "";
}
