using SomCluster.Routing.Model;

namespace SomCluster.Routing.Tests;

public class DistanceTests
{
    [Theory]
    [InlineData("Euclidean", 3, 4, 5)]
    [InlineData("Manhattan", -3, 4, 7)]
    [InlineData("Maximum", 3, -4, 4)]
    [InlineData("Ceiling", 1, 1, 2)]
    [InlineData("Att", 30, 10, 10)]
    [InlineData("Att", 30, 11, 11)]
    public void Each_metric_has_its_formula(string metric, double x, double y, double expected) =>
        Assert.Equal(expected, Leg(Problems.At((0, 0), (x, y)) with { Metric = Enum.Parse<Metric>(metric) }));

    [Theory]
    [InlineData(Rounding.None, 2.5, 2.5)]
    [InlineData(Rounding.Nearest, 2.5, 3)]
    [InlineData(Rounding.Nearest, 2.49, 2)]
    [InlineData(Rounding.Nearest, 5e9 + 0.5, 5e9 + 1)]
    [InlineData(Rounding.Tenths, 2.59, 2.5)]
    [InlineData(Rounding.Tenths, 2.3, 2.3)]
    public void Halves_round_up_and_tenths_are_cut(Rounding rounding, double length, double expected) =>
        Assert.Equal(expected, Leg(Problems.At((0, 0), (length, 0)) with { Rounding = rounding }));

    [Fact]
    public void A_third_axis_counts() => Assert.Equal(3, Leg(Problems.At((0, 0), (1, 2)) with { Z = [0, 2] }));

    [Theory]
    [InlineData(0, 0, 0, 90, 10_007.557)]
    [InlineData(179.5, 0, -179.5, 0, 111.195)]
    [InlineData(0, 60, 180, 60, 6_671.705)]
    public void Great_circles_are_shares_of_the_circumference(double x, double y, double toX, double toY, double km) =>
        Assert.Equal(km, Leg(Problems.At((x, y), (toX, toY)) with { Metric = Metric.GreatCircle }), 0.001);

    [Fact]
    public void Geo_reads_the_decimals_as_minutes()
    {
        // 1.30 is a degree and a half, and a degree is 111.32 km on TSPLIB's globe: 166.99, cut, plus 1.
        Assert.Equal(167, Leg(Problems.At((0, 0), (1.30, 0)) with { Metric = Metric.Geo }));
    }

    [Fact]
    public void Matrices_override_coordinates_and_are_not_rounded()
    {
        var data = Problems.At((0, 0), (3, 4)) with
        {
            Rounding = Rounding.Nearest,
            DistanceMatrix = [0, 1.5, 7, 0],
            TimePerDistance = 2,
        };

        Assert.Equal((1.5, 7, 14), (Leg(data), data.Build().Distance(1, 0), data.Build().TravelTime(1, 0)));
        Assert.Equal(9, (data with { TimeMatrix = [0, 8, 9, 0] }).Build().TravelTime(1, 0));
        Assert.Equal(Features.OneWayDistances, data.Build().Features);
    }

    [Fact]
    public void The_flat_map_keeps_neighbours_across_the_date_line_together()
    {
        var plane = (Problems.At((179.5, 0), (-179.5, 0)) with { Metric = Metric.GreatCircle }).Build().Plane;

        Assert.Equal(111.195, plane.X[1] - plane.X[0], 0.001);
    }

    private static double Leg(ProblemData data) => data.Build().Distance(0, 1);
}
