using System.Text.Json;
using SomCluster.Formats.Json;
using SomCluster.Formats.Maps;
using SomCluster.Formats.Plans;
using SomCluster.Routing.Results;

namespace SomCluster.Formats.Report;

/// <summary>The JSON that the report's scripts read. Places and visits are columns, to keep it small.</summary>
internal sealed class ReportData(Utf8JsonWriter json, SolveResult result)
{
    private const int MostViolations = 200;

    private readonly CheckedPlan plan = result.Plan;
    private readonly Problem problem = result.Plan.Problem;

    public void Write()
    {
        json.WriteStartObject();
        WriteSummary();
        WritePlaces();
        WriteRules();
        json.WriteObjects("routes", plan.Routes.Index(), route => WriteRoute(route.Item, route.Index));
        json.WriteObjects("unserved", plan.UnservedPlaces.Zip(plan.Omissions), stop =>
        {
            json.WriteNumber("place", stop.First);
            json.WriteString("message", stop.Second.Message);
        });
        WriteReplan();
        WriteTrace(result.Trace);
        json.WriteEndObject();
    }

    private void WriteSummary()
    {
        json.WriteString("name", Captions.Title(problem));
        json.WriteBoolean("feasible", plan.Feasible);
        json.WriteString("objective", JsonVocabulary.Objectives.NameOf(problem.Objective));
        json.WriteString("rounding", RoundingRule.Name(problem.Data));
        json.WriteString("unit", Captions.DistanceUnit(plan));
        json.WriteBoolean("onEarth", problem.Data.Metric is Metric.GreatCircle or Metric.Geo);
        json.WriteBoolean("clock", problem.Data.ClockTimes);
        json.WriteFigure("hour", problem.Data.Hour);
        json.WriteBoolean("timed", problem.HasRealTimes());
        json.WriteBoolean("loadRises", problem.LoadRises());
        json.WriteString("marks", Captions.Marks(problem));
        json.WriteFigure("cost", plan.Cost);
        json.WriteFigure("distance", plan.Distance);
        json.WriteFigure("longest", plan.Longest);
        json.WriteString("method", result.Method);
        json.WriteString("seed", $"{result.Seed}");
        json.WriteNumber("seconds", result.Elapsed.TotalSeconds);
        json.WriteNumber("replications", result.Counts.Replications);
        json.WriteNumber("feasibleReplications", result.Counts.Feasible);
        json.WriteNumber("iterations", result.Counts.Iterations);
        json.WriteStrings("notes", result.Notes);
        json.WriteStrings("warnings", problem.Data.Warnings);
        json.WriteNumber("violationCount", plan.Violations.Count);
        json.WriteStrings("violations", plan.Violations.Take(MostViolations).Select(violation => violation.Message));
    }

    /// <summary>Positions are relative to the first depot, as those of the rings are.</summary>
    private void WritePlaces()
    {
        var (data, plane) = (problem.Data, problem.Plane);
        json.WriteNumber("depots", data.DepotCount);
        json.WriteStrings("ids", data.Ids);
        WriteArray("x", plane.X, x => json.WriteNumberValue((float)(x - plane.X[0])));
        WriteArray("y", plane.Y, y => json.WriteNumberValue((float)(y - plane.Y[0])));
        WriteFigures("opens", data.Opens);
        WriteFigures("closes", data.Closes);
        json.WriteObjects("loads", data.LoadNames.Index(), load =>
        {
            json.WriteString("name", load.Item);
            WriteFigures("demands", data.Demands[load.Index]);
            WriteFigures("collections", problem.Has(Features.Collections) ? data.Collections[load.Index] : []);
        });
        var columns = new CarriedColumns(data);
        json.WriteNumber("nameColumn", columns.Name);
        WriteArray("addressColumns", columns.Address, json.WriteNumberValue);
        json.WriteObjects("carried", data.CarriedNames.Zip(data.Carried), column =>
        {
            json.WriteString("name", column.First);
            json.WriteStrings("cells", column.Second);
        });
    }

    /// <summary>A column is empty where no stop has its rule.</summary>
    private void WriteRules()
    {
        var data = problem.Data;
        WriteArray("windows", data.Windows, WriteWindows);
        json.WriteStrings(
            "skills", problem.Has(Features.Skills) ? data.Skills.Select(own => string.Join(", ", own)) : []);
        WriteFigures("release", data.Release);
        WriteArray("priorities", data.Priorities, json.WriteNumberValue);
        json.WriteObjects("shipments", data.Shipments, shipment =>
        {
            json.WriteString("name", problem.ShipmentName(shipment.Pickup));
            json.WriteNumber("pickup", shipment.Pickup);
            json.WriteNumber("delivery", shipment.Delivery);
            WriteFigures("amount", shipment.Amount);
        });
    }

    private void WriteWindows(IEnumerable<TimeWindow> windows)
    {
        json.WriteStartArray();
        foreach (var window in windows)
        {
            json.WriteFigures([window.Opens, window.Closes]);
        }

        json.WriteEndArray();
    }

    private void WriteRoute(CheckedRoute route, int index)
    {
        json.WriteString("vehicle", route.Vehicle);
        json.WriteString("colour", RouteColours.Of(index));
        json.WriteNumber("start", route.Type.StartPlace);
        json.WriteNumber("end", route.Type.EndPlace);
        json.WriteFigure("distance", route.Distance);
        json.WriteFigure("departure", route.Departure);
        json.WriteFigure("duration", route.Duration);
        WriteFigures("load", route.Load);
        WriteFigures("capacity", route.Type.Capacity);
        WriteArray("calls", route.Route.Stops, json.WriteNumberValue);
        WriteFigures("arrivals", route.Stops.Select(visit => Math.Round(visit.Arrival, 4)));
        WriteFigures("departures", route.Stops.Select(visit => Math.Round(visit.Departure, 4)));
        WriteFigures("slack", problem.ShowsSlack() ? route.Stops.Select(visit => problem.RoundedSlack(visit.Slack)) : []);
        json.WriteNumber("kept", route.Past?.Entries.Length ?? 0);
        if (route.Road?.Points.Select(OnMap).ToArray() is { } road)
        {
            WriteFigures("roadX", road.Select(point => point.X));
            WriteFigures("roadY", road.Select(point => point.Y));
        }

        if (problem.ShowsSteps())
        {
            WriteSteps(route);
        }
    }

    /// <summary>A point of a road in kilometres from the first depot, to the metre.</summary>
    private (double X, double Y) OnMap(GeoPoint point)
    {
        var (x, y) = problem.Plane.At(point);
        return (Math.Round(x - problem.Plane.X[0], 3), Math.Round(y - problem.Plane.Y[0], 3));
    }

    private void WriteSteps(CheckedRoute route)
    {
        var plane = problem.Plane;
        (double, double) Position(int place) =>
            problem.HasCoordinates ? (plane.X[place] - plane.X[0], plane.Y[place] - plane.Y[0]) : (0, 0);
        WriteFigures("startLoad", route.StartLoad);
        json.WriteObjects("steps", RoutePath.Halts(route, Position, OnMap), halt =>
        {
            var step = halt.Step;
            json.WriteString("kind", problem.StepAt(step.Place));
            json.WriteNumber("place", step.Place);
            json.WriteFigure("arrival", Math.Round(step.Arrival, 4));
            json.WriteFigure("begins", Math.Round(step.Arrival + step.Wait, 4));
            json.WriteFigure("departure", Math.Round(step.Departure, 4));
            WriteFigures("aboard", step.Load.Select(load => Math.Round(load, 9) + 0.0));
            if (step.Kind == StepKind.Break)
            {
                json.WriteString("name", step.Id);
                json.WriteFigure("x", halt.X);
                json.WriteFigure("y", halt.Y);
                json.WritePropertyName("windows");
                WriteWindows(problem.WindowsOf(route, step));
            }
        });
    }

    private void WriteReplan()
    {
        json.WriteFigure("now", plan.Replan?.Now ?? double.NaN);
        json.WriteFigure("margin", problem.RoundedSlack(problem.Data.Margin));
        ChangesJson.Write(json, plan.Changes);
        json.WriteObjects("marked", plan.Marks(), mark =>
        {
            json.WriteString("id", mark.Key);
            json.WriteString("mark", mark.Value);
        });
    }

    private void WriteTrace(Trace trace)
    {
        WriteFigures("historySeconds", trace.History.Select(point => point.Seconds));
        WriteFigures("historyCosts", trace.History.Select(point => point.Cost));
        WriteFigures("replicationCosts", trace.ReplicationCosts);
        WriteArray("epochs", trace.Telemetry, row => json.WriteNumberValue(row.Epoch));
        json.WriteObjects("curves", trace.TelemetryColumns.Index(), column =>
        {
            json.WriteString("name", column.Item);
            WriteFigures("values", trace.Telemetry.Select(row => row.Values.ElementAtOrDefault(column.Index)));
        });
        json.WriteObjects("frames", trace.Rings, frame =>
        {
            json.WriteNumber("epoch", frame.Epoch);
            WriteArray("rings", frame.Rings.Where(ring => ring.All(float.IsFinite)), ring =>
            {
                json.WriteStartArray();
                Array.ForEach(ring, json.WriteNumberValue);
                json.WriteEndArray();
            });
        });
    }

    private void WriteFigures(string name, IEnumerable<double> values) => WriteArray(name, values, json.WriteFigure);

    private void WriteArray<T>(string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }
}
