using System.Text.Json;
using SomCluster.Formats.Json;

namespace SomCluster.Formats.Maps;

/// <summary>Writes a plan as an RFC 7946 feature collection: a line for each route, and a point for each place.</summary>
internal sealed class GeoJson(Utf8JsonWriter json, CheckedPlan plan)
{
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
            foreach (var (order, visit) in route.Stops.Index())
            {
                WritePlace(visit.Place, "stop", () => WriteVisit(route, order, RouteColours.Of(index)));
            }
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
        var parts = Parts(RoutePath.Of(route));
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
        json.WriteNumber("stops", route.Route.Stops.Length);
        json.WriteFigure("distance", route.Distance);
        json.WriteFigure("duration", route.Duration);
        json.WriteFigure("load", route.Load.Count > 0 ? route.Load[0] : 0);
        json.WriteString("stroke", colour);
        EndFeature();
    }

    private void WriteVisit(CheckedRoute route, int order, string colour)
    {
        var visit = route.Stops[order];
        json.WriteString("vehicle", route.Vehicle);
        json.WriteNumber("order", order + 1);
        foreach (var (name, time) in new[] { ("arrival", visit.Arrival), ("departure", visit.Departure) })
        {
            if (data.ClockTimes)
            {
                json.WriteString(name, TimeText.Of(plan.Problem, time));
            }
            else
            {
                json.WriteFigure(name, time);
            }
        }

        json.WriteFigure("load", plan.Problem.Demand(visit.Place));
        json.WriteString("marker-color", colour);
    }

    /// <summary>Carried columns stand among the properties, where map programs show them.</summary>
    private void WritePlace(int place, string kind, Action writeMore)
    {
        StartFeature("Point");
        WritePosition(Position(place));
        StartProperties(kind);
        json.WriteString("id", data.Ids[place]);
        writeMore();
        foreach (var (name, cells) in data.CarriedNames.Zip(data.Carried))
        {
            var taken = name is "kind" or "id" or "vehicle" or "order" or "arrival" or "departure" or "load"
                or "reason" or "marker-color";
            json.WriteString(taken ? $"{name} (input)" : name, cells[place]);
        }

        EndFeature();
    }

    /// <summary>A route's line, cut where it crosses the date line (section 3.1.9).</summary>
    private List<List<(double X, double Y)>> Parts(int[] places)
    {
        List<List<(double X, double Y)>> parts = [[Position(places[0])]];
        foreach (var to in places.Skip(1).Select(Position))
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
