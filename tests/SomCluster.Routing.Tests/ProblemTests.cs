using SomCluster.Routing.Model;

namespace SomCluster.Routing.Tests;

public class ProblemTests
{
    private static readonly ProblemData Pair = Problems.At((0, 0), (3, 4));

    private static readonly Dictionary<string, ProblemData> Senseless = new()
    {
        ["needs a depot"] = Pair with { DepotCount = 0 },
        ["'a' is used twice"] = Pair with { Ids = ["a", "a"] },
        ["coordinates or a distance matrix"] = Pair with { X = [], Y = [] },
        ["Stop '1' has the x NaN"] = Pair with { X = [0, double.NaN] },
        ["latitude 91"] = Pair with { Metric = Metric.GreatCircle, Y = [0, 91] },
        ["demand -1"] = Pair.WithDemands(5, -1),
        ["closes at 4, before it opens at 5"] = Pair with { Opens = [0, 5], Closes = [9, 4] },
        ["2 by 2"] = Pair with { DistanceMatrix = [0, 1, 1] },
        ["from '1' to '0' is -2"] = Pair with { DistanceMatrix = [0, 1, -2, 0] },
        ["every count is 0"] = Pair with { Fleet = [new VehicleType { Count = 0 }] },
        ["starts at a depot that does not exist"] = Pair with { Fleet = [new VehicleType { Start = 1 }] },
        ["ends before it starts"] = Pair with { Fleet = [new VehicleType { ShiftStart = 2, ShiftEnd = 1 }] },
        ["no place for penalties"] = Pair with { Objective = Objective.Longest, Penalties = [0, 1] },
    };

    public static TheoryData<string> Causes => [.. Senseless.Keys];

    [Theory]
    [MemberData(nameof(Causes))]
    public void A_problem_that_makes_no_sense_is_refused_with_its_cause(string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Senseless[cause].Build()).Message);

    [Fact]
    public void Only_rules_that_limit_something_are_features()
    {
        var idle = Pair.WithDemands(double.PositiveInfinity, 1) with { Opens = [0, 0], Service = [0, 3] };
        var ruled = Pair.WithDemands(1, 1) with { Opens = [0, 1], Penalties = [0, 1] };

        Assert.Equal(Features.None, idle.Build().Features);
        Assert.Equal(Features.Capacity | Features.TimeWindows | Features.OptionalStops, ruled.Build().Features);
    }

    [Fact]
    public void The_most_vehicles_is_the_lower_of_the_fleet_and_the_limit()
    {
        var data = Pair with { Fleet = [new VehicleType { Count = 2 }, new VehicleType { Count = 3 }] };

        Assert.Equal(5, data.Build().MaxVehicles);
        Assert.Equal(4, (data with { VehicleLimit = 4 }).Build().MaxVehicles);
        Assert.Equal(VehicleType.Unlimited, (data with { Fleet = [new(), new()] }).Build().MaxVehicles);
    }
}
