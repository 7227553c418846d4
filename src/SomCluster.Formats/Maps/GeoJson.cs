using System.Text.Json;
using SomCluster.Formats.Json;
using SomCluster.Formats.Plans;

namespace SomCluster.Formats.Maps;

/// <summary>Writes a plan as an RFC 7946 feature collection: a line for each route, and a point for each place.</summary>
internal sealed class GeoJson(Utf8JsonWriter json, CheckedPlan plan)
{
    private readonly Problem problem = plan.Problem;
    private readonly ProblemData data = plan.Problem.Data;

    private bool OnEarth => data.Metric is Metric.GreatCircle or Metric.Geo;

    public static void Write(Stream stream, SolveResult result) =>
        JsonOutput.Write(stream, indented: false, json => new GeoJson(json, result.Plan).WriteCollection());

    private void WriteCollection()
    {
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteString("name", data.Name);
        if (!OnEarth)
        {
            json.WriteString("note", "The coordinates are the problem's own x and y, not longitude and latitude.");
        }

        json.WriteStartArray("features");
        foreach (var (index, route) in plan.Routes.Index())
        {
            WriteRoute(route, RouteColours.Of(index));
        }

        for (var depot = 0; depot < data.DepotCount; depot++)
        {
            WritePlace(depot, "depot", () => { });
        }

        foreach (var (index, route) in plan.Routes.Index())
        {
            WriteSteps(route, RouteColours.Of(index));
        }

        foreach (var (place, omission) in plan.UnservedPlaces.Zip(plan.Omissions))
        {
            WritePlace(place, "unserved", () => json.WriteString("reason", omission.Message));
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private void WriteRoute(CheckedRoute route, string colour)
    {
        var parts = Parts([.. route.Road?.Points.Select(Position) ?? RoutePath.Of(route).Select(Position)]);
        void WriteLine(List<(double, double)> part)
        {
            json.WriteStartArray();
            part.ForEach(WritePosition);
            json.WriteEndArray();
        }

        StartFeature(parts.Count == 1 ? "LineString" : "MultiLineString");
        if (parts is [var only])
        {
            WriteLine(only);
        }
        else
        {
            json.WriteStartArray();
            parts.ForEach(WriteLine);
            json.WriteEndArray();
        }

        StartProperties("route");
        json.WriteString("vehicle", route.Vehicle);
        json.WriteNumber("stops", route.StopCount());
        json.WriteFigure("distance", route.Distance);
        json.WriteFigure("duration", route.Duration);
        json.WriteFigure("load", route.Load.Count > 0 ? route.Load[0] : 0);
        json.WriteString("stroke", colour);
        EndFeature();
    }

    private void WriteSteps(CheckedRoute route, string colour)
    {
        var halts = problem.ShowsSteps() ? RoutePath.Halts(route, Position, Position, OnEarth).ToArray() : [];
        var atStops = Array.FindAll(halts, halt => halt.Step.Kind == StepKind.Stop);
        foreach (var (order, visit) in route.Stops.Index())
        {
            WritePlace(visit.Place, "stop", () =>
            {
                json.WriteString("vehicle", route.Vehicle);
                json.WriteNumber("order", order + 1);
                WriteTimes(visit.Arrival, visit.Departure);
                if (double.IsFinite(visit.Slack))
                {
                    json.WriteNumber("slack", problem.RoundedSlack(visit.Slack));
                }

                json.WriteFigure("load", problem.Handled(visit.Place));
                WriteAboard(atStops.ElementAtOrDefault(order).Step);
                json.WriteString("marker-color", colour);
            });
        }

        foreach (var (step, x, y) in halts.Where(halt => halt.Step.Kind != StepKind.Stop))
        {
            StartFeature("Point");
            WritePosition((x, y));
            StartProperties(problem.StepAt(step.Place));
            json.WriteString("id", step.Id);
            json.WriteString("vehicle", route.Vehicle);
            WriteTimes(step.Arrival, step.Departure);
            WriteAboard(step);
            json.WriteString("marker-color", colour);
            json.WriteString("marker-size", "small");
            EndFeature();
        }
    }

    private void WriteTimes(double arrival, double departure)
    {
        foreach (var (name, time) in new[] { ("arrival", arrival), ("departure", departure) })
        {
            if (data.ClockTimes)
            {
                json.WriteString(name, TimeText.Of(problem, time));
            }
            else
            {
                json.WriteFigure(name, time);
            }
        }
    }

    private void WriteAboard(RouteStep? step)
    {
        if (problem.LoadRises() && step?.Load is [var first, ..])
        {
            json.WriteFigure("aboard", first);
        }
    }

    /// <summary>Carried columns stand among the properties, where map programs show them.</summary>
    private void WritePlace(int place, string kind, Action writeMore)
    {
        StartFeature("Point");
        WritePosition(Position(place));
        StartProperties(kind);
        json.WriteString("id", data.Ids[place]);
        writeMore();
        if (problem.ShipmentName(place) is { } shipment)
        {
            json.WriteString("step", problem.StepAt(place));
            json.WriteString("shipment", shipment);
        }

        if (problem.Has(Features.Collections) && place >= data.DepotCount)
        {
            json.WriteFigure("collect", problem.Collection(place));
        }

        foreach (var (name, cells) in data.CarriedNames.Zip(data.Carried))
        {
            var taken = name is "kind" or "id" or "vehicle" or "order" or "arrival" or "departure" or "load"
                or "reason" or "marker-color"
                || (name is "slack" && problem.ShowsSlack())
                || (problem.LoadRises() && name is "step" or "shipment" or "collect" or "aboard");
            json.WriteString(taken ? $"{name} (input)" : name, cells[place]);
        }

        EndFeature();
    }

    /// <summary>A route's line, cut where it crosses the date line (section 3.1.9).</summary>
    private List<List<(double X, double Y)>> Parts((double X, double Y)[] line)
    {
        List<List<(double X, double Y)>> parts = [[line[0]]];

        // A line needs two positions, also for a route that is open at both ends and has one stop.
        foreach (var to in line.Skip(line.Length > 1 ? 1 : 0))
        {
            var from = parts[^1][^1];
            if (OnEarth && Math.Abs(to.X - from.X) > 180)
            {
                var edge = from.X > 0 ? 180 : -180;
                var across = to.X + 2 * edge - from.X;
                var latitude = across == 0 ? from.Y : from.Y + (to.Y - from.Y) * (edge - from.X) / across;
                parts[^1].Add((edge, latitude));
                parts.Add([(-edge, latitude)]);
            }

            parts[^1].Add(to);
        }

        return parts;
    }

    private static (double X, double Y) Position(GeoPoint point) => (point.Longitude, point.Latitude);

    private (double X, double Y) Position(int place) => data.Metric switch
    {
        Metric.GreatCircle => (Math.IEEERemainder(data.X[place], 360), data.Y[place]),
        Metric.Geo => (Geometry.GeoDegrees(data.Y[place]), Geometry.GeoDegrees(data.X[place])),
        _ => (data.X[place], data.Y[place]),
    };

    private void WritePosition((double X, double Y) position)
    {
        json.WriteStartArray();
        json.WriteNumberValue(position.X);
        json.WriteNumberValue(position.Y);
        json.WriteEndArray();
    }

    private void StartFeature(string geometry)
    {
        json.WriteStartObject();
        json.WriteString("type", "Feature");
        json.WriteStartObject("geometry");
        json.WriteString("type", geometry);
        json.WritePropertyName("coordinates");
    }

    private void StartProperties(string kind)
    {
        json.WriteEndObject();
        json.WriteStartObject("properties");
        json.WriteString("kind", kind);
    }

    private void EndFeature()
    {
        json.WriteEndObject();
        json.WriteEndObject();
        json.FlushWhenFull();
    }
}
