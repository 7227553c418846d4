using System.Globalization;
using System.Text;
using System.Xml;
using SomCluster.Formats.Files;
using SomCluster.Formats.Plans;

namespace SomCluster.Formats.Maps;

/// <summary>Draws a plan's routes as SVG, with a legend when they are few.</summary>
internal sealed class SvgMap
{
    private const string Namespace = "http://www.w3.org/2000/svg";
    private const string Ink = "#1c2430";
    private const string Faint = "#667085";
    private const double Size = 900;
    private const double Margin = 36;
    private const double Top = 96;
    private const double LegendWidth = 280;
    private const int MostInLegend = 20;

    /// <summary>Above this, stops are dots without a name, and the file stays small.</summary>
    private const int MostNamed = 5000;

    private readonly XmlWriter xml;
    private readonly CheckedPlan plan;
    private readonly Problem problem;
    private readonly int nameColumn;
    private readonly double left;
    private readonly double north;
    private readonly (double X, double Y) southEast;
    private readonly double scale;
    private readonly double radius;

    private SvgMap(XmlWriter xml, CheckedPlan plan)
    {
        (this.xml, this.plan, problem) = (xml, plan, plan.Problem);
        nameColumn = Captions.NameColumn(problem.Data);
        var roads = plan.Routes.SelectMany(route => route.Road?.Points ?? []).Select(problem.Plane.At);
        (double X, double Y)[] shown = [.. problem.Plane.X.Zip(problem.Plane.Y), .. roads];
        (left, north) = (shown.Min(point => point.X), shown.Max(point => point.Y));
        southEast = (shown.Max(point => point.X), shown.Min(point => point.Y));
        var extent = Math.Max(southEast.X - left, north - southEast.Y);
        scale = extent > 1e-100 ? Size / extent : 1;
        radius = Math.Clamp(60 / Math.Sqrt(problem.PlaceCount), 0.4, 5);
    }

    public static void Write(Stream stream, SolveResult result)
    {
        var settings = new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" };
        using var xml = XmlWriter.Create(stream, settings);
        new SvgMap(xml, result.Plan).Draw();
    }

    /// <summary>XML has no way to write most control characters.</summary>
    private static string Legible(string text) => string.Concat(text.EnumerateRunes()
        .Select(letter => Rune.IsControl(letter) || letter.Value is 0xFFFE or 0xFFFF ? " " : letter.ToString()));

    private static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    private void Draw()
    {
        var legend = plan.Routes.Count is > 1 and <= MostInLegend;
        var right = Math.Max(520, OnPage(southEast).X + Margin);
        var width = right + (legend ? LegendWidth + (problem.Has(Features.Reloads) ? 50 : 0) : 0);
        var height = Math.Max(OnPage(southEast).Y, legend ? Top + 26 * plan.Routes.Count : 0) + Margin;
        Open("svg", ("width", Number(width)), ("height", Number(height)),
            ("viewBox", $"0 0 {Number(width)} {Number(height)}"), ("font-family", "system-ui, sans-serif"));
        Text("title", Captions.Title(problem));
        Text("rect", null, ("width", "100%"), ("height", "100%"), ("fill", "#fff"));
        Label(Margin, 40, Captions.Title(problem), 22, Ink);
        Label(Margin, 64, Summary(), 14, plan.Feasible ? Faint : "#c0342b");
        foreach (var (index, route) in plan.Routes.Index())
        {
            DrawRoute(route, RouteColours.Of(index));
            if (legend)
            {
                DrawKey(route, RouteColours.Of(index), right, Top + 26 * index);
            }
        }

        Open("g", ("fill", "#fff"), ("stroke", Faint), ("stroke-width", Number(radius / 3)));
        DrawStops(plan.UnservedPlaces, ", not served");
        xml.WriteEndElement();
        for (var depot = 0; depot < problem.DepotCount; depot++)
        {
            Open("rect", ("x", Number(X(depot) - 7)), ("y", Number(Y(depot) - 7)), ("width", "14"), ("height", "14"),
                ("rx", "2"), ("fill", Ink), ("stroke", "#fff"), ("stroke-width", "2"));
            Text("title", $"{Name(depot)}, depot");
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private string Summary() =>
        $"{Listing.Count(problem.StopCount, "stop")}, {Listing.Count(plan.Routes.Count, "route")}, "
        + Distance(plan.Distance)
        + (plan.UnservedPlaces.Length > 0 ? $", {plan.UnservedPlaces.Length:N0} not served" : "")
        + (plan.Feasible ? "" : ". Not feasible.")
        + (Captions.Marks(problem) is [_, ..] marks ? $" ({marks})" : "");

    private string Distance(double distance) =>
        string.Create(CultureInfo.InvariantCulture, $"{distance:#,0.##}{Captions.DistanceUnit(plan)}");

    private void DrawRoute(CheckedRoute route, string colour)
    {
        Open("g", ("fill", colour));
        Text("title", $"Vehicle {route.Vehicle}: {Key(route)}");
        var path = route.Road?.Points.Select(OnPage) ?? RoutePath.Of(route).Select(OnPage);
        void Line(IEnumerable<(double X, double Y)> points, double opacity) => Text("polyline", null,
            ("points", string.Join(' ', points.Select(point => $"{Number(point.X)},{Number(point.Y)}"))),
            ("fill", "none"), ("stroke", colour), ("stroke-width", Number(Math.Max(0.4, radius * 0.45))),
            ("stroke-linejoin", "round"), ("stroke-opacity", Number(opacity)));
        if (plan.Routes.Count <= MostInLegend || route.Road is not null)
        {
            Line(path, 1);
        }
        else
        {
            // The legs to and from the depot would hide everything near it.
            Line(path, Math.Max(0.04, 6.0 / plan.Routes.Count));
            foreach (var trip in RoutePath.Trips(problem, route))
            {
                Line(trip.Select(OnPage), 1);
            }
        }

        DrawStops(route.Route.Stops.Where(place => place >= problem.DepotCount), "");
        if (route.Type.Breaks.Count > 0)
        {
            DrawBreaks(route, colour);
        }

        xml.WriteEndElement();
    }

    /// <summary>A stop is a dot. A pickup is a triangle that points up, and its delivery one that points down.</summary>
    private void DrawStops(IEnumerable<int> places, string remark)
    {
        foreach (var place in places)
        {
            var shipment = problem.ShipmentName(place);
            if (shipment is null)
            {
                Open("circle", ("cx", Number(X(place))), ("cy", Number(Y(place))), ("r", Number(radius)));
            }
            else
            {
                var up = problem.StepAt(place) == "pickup" ? 1 : -1;
                OpenShape(X(place), Y(place), [(0, -1.5 * up), (1.4, up), (-1.4, up)]);
            }

            if (problem.StopCount <= MostNamed)
            {
                Text("title", Name(place) + (shipment is null ? "" : $", {problem.StepAt(place)} of {shipment}") + remark);
            }

            xml.WriteEndElement();
        }
    }

    /// <summary>A hollow diamond, wide enough to show around a stop at the same point.</summary>
    private void DrawBreaks(CheckedRoute route, string colour)
    {
        var halts = RoutePath.Halts(route, OnPage, OnPage);
        foreach (var (step, x, y) in halts.Where(halt => halt.Step.Kind == StepKind.Break))
        {
            OpenShape(x, y, [(0, -2.2), (2.2, 0), (0, 2.2), (-2.2, 0)],
                ("fill", "none"), ("stroke", colour), ("stroke-width", Number(radius / 3)));
            Text("title", $"{(step.Id == "" ? "Break" : step.Id)}, {TimeText.Of(problem, step.Arrival + step.Wait)} to "
                + TimeText.Of(problem, step.Departure));
            xml.WriteEndElement();
        }
    }

    private void OpenShape(double x, double y, (double X, double Y)[] corners, params (string, string)[] attributes)
    {
        var points = corners.Select(corner => $"{Number(x + corner.X * radius)},{Number(y + corner.Y * radius)}");
        Open("polygon", [("points", string.Join(' ', points)), .. attributes]);
    }

    private void DrawKey(CheckedRoute route, string colour, double x, double y)
    {
        Text("circle", null, ("cx", Number(x + 6)), ("cy", Number(y)), ("r", "6"), ("fill", colour));
        var vehicle = route.Vehicle.Length > 16 ? $"{route.Vehicle[..9]}…{route.Vehicle[^6..]}" : route.Vehicle;
        Label(x + 20, y + 4.5, $"{vehicle}: {Key(route)}", 13, Ink);
    }

    private string Key(CheckedRoute route) =>
        $"{Listing.Count(route.StopCount(), "stop")}, {Distance(route.Distance)}"
        + (route.Reloads > 0 ? $", {route.Reloads + 1} trips" : "");

    private string Name(int place) => nameColumn >= 0 && problem.Data.Carried[nameColumn][place] is [_, ..] name
        ? $"{name} ({problem.Data.Ids[place]})"
        : problem.Data.Ids[place];

    private double X(int place) => OnPage(place).X;

    private double Y(int place) => OnPage(place).Y;

    private (double X, double Y) OnPage(int place) => OnPage((problem.Plane.X[place], problem.Plane.Y[place]));

    private (double X, double Y) OnPage(GeoPoint point) => OnPage(problem.Plane.At(point));

    private (double X, double Y) OnPage((double X, double Y) point) =>
        (Margin + (point.X - left) * scale, Top + (north - point.Y) * scale);

    private void Label(double x, double y, string text, int size, string colour) =>
        Text("text", text, ("x", Number(x)), ("y", Number(y)), ("font-size", Number(size)), ("fill", colour));

    private void Text(string element, string? text, params (string Name, string Value)[] attributes)
    {
        Open(element, attributes);
        if (text is not null)
        {
            xml.WriteString(Legible(text));
        }

        xml.WriteEndElement();
    }

    private void Open(string element, params (string Name, string Value)[] attributes)
    {
        xml.WriteStartElement(element, Namespace);
        foreach (var (name, value) in attributes)
        {
            xml.WriteAttributeString(name, value);
        }
    }
}
