using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace SomCluster.Cli.Experiments;

/// <summary>Lines over one axis, as SVG.</summary>
/// <param name="Name">What its file is called after.</param>
/// <param name="Title">Its title.</param>
/// <param name="Across">What runs from left to right.</param>
/// <param name="Up">What runs upward.</param>
/// <param name="Lines">Each line with its variant's name and place in the section, which decides how it looks.</param>
internal sealed record Plot(
    string Name, string Title, string Across, string Up, (string Name, int Place, DataPoint[] Points)[] Lines)
{
    /// <summary>Values that span more than this factor get a logarithmic axis.</summary>
    private const double WidestLinear = 30;

    /// <summary>Okabe and Ito's colours, which the colour-blind can tell apart.</summary>
    private static readonly string[] Colours = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"];

    private static readonly LineStyle[] Styles = [LineStyle.Solid, LineStyle.Dash, LineStyle.Dot];

    /// <summary>Whether a value holds until the next point, and the horizontal axis may be logarithmic.</summary>
    public bool IsStepped { get; init; }

    /// <summary>Whether the horizontal axis may be logarithmic, for lines that are not stepped.</summary>
    public bool IsWide { get; init; }

    public string ToSvg()
    {
        var points = Lines.SelectMany(line => line.Points).ToList();
        var model = new PlotModel { Title = Title, TitleFontSize = 14, DefaultFont = "Arial", Background = OxyColors.White };
        model.Axes.Add(AxisFor(Across, AxisPosition.Bottom, [.. points.Select(point => point.X)], IsStepped || IsWide));
        model.Axes.Add(AxisFor(Up, AxisPosition.Left, [.. points.Select(point => point.Y)], mayBeLogarithmic: true));
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomLeft,
            LegendOrientation = LegendOrientation.Vertical,
            LegendSymbolLength = 28,
        });
        foreach (var (name, place, line) in Lines)
        {
            var series = IsStepped ? new StairStepSeries() : new LineSeries();
            (series.Title, series.LineStyle) = (name, Styles[place % Styles.Length]);
            series.Color = series.MarkerFill = OxyColor.Parse(Colours[place % Colours.Length]);
            series.MarkerType = line.Length <= 2 ? MarkerType.Circle : MarkerType.None;
            series.Points.AddRange(line);
            model.Series.Add(series);
        }

        return SvgExporter.ExportToString(model, 540, 340 + (16 * Lines.Length), isDocument: true, new TextMeasurer());
    }

    private static Axis AxisFor(string title, AxisPosition position, double[] values, bool mayBeLogarithmic)
    {
        var logarithmic = mayBeLogarithmic && values.Min() > 0 && values.Max() > WidestLinear * values.Min();
        Axis axis = logarithmic ? new LogarithmicAxis() : new LinearAxis();
        (axis.Title, axis.Position, axis.AxisTitleDistance) = (title, position, 8);
        (axis.MinimumPadding, axis.MaximumPadding) = (0.03, 0.03);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, OxyColor.Parse("#E6E6E6"));
        return axis;
    }

    /// <summary>Leaves room for text in any sans-serif font. OxyPlot's own measure is too narrow for a browser's.</summary>
    private sealed class TextMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(0.62 * fontSize * text.Length, 1.25 * fontSize);
    }
}
