using SomCluster.Routing.Model;

namespace SomCluster.Routing.Tests;

public class ProblemTests
{
    private static readonly ProblemData Pair = Problems.At((0, 0), (3, 4));

    private static readonly ProblemData Trio = Problems.At((0, 0), (3, 4), (6, 8));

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
        ["collection -1"] = Pair.WithDemands(5, 0) with { Collections = [[0, -1]] },
        ["setup time NaN"] = Pair with { Setup = [0, double.NaN] },
        ["release time -1"] = Pair with { Release = [0, -1] },
        ["service time for 'van' -1"] = Pair with { CategoryTimes = [new("van", [0, -1], [])] },
        ["windows from 0 to 5 and from 4 to 9, which must rise and not overlap"] =
            Pair with { Closes = [9, 9], Windows = [[], [new(0, 5), new(4, 9)]] },
        ["Depot '0' has several windows"] = Pair with { Closes = [9, 9], Windows = [[new(0, 3), new(4, 9)], []] },
        ["Stop '1' names a vehicle type that the fleet lacks"] = Pair with { Pins = [[], [1]] },
        ["priority 1000001"] = Pair with { Priorities = [0, 1_000_001] },
        ["2 places but 1 values of skills"] = Pair with { Skills = [["gas"]] },
        ["Shipment 's' needs a stop"] = Trio with { Shipments = [new("s", 0, 1, [])] },
        ["Shipment 2 shares stop '2'"] = Trio with { Shipments = [new("", 1, 2, []), new("", 2, 1, [])] },
        ["with a demand or a collection of its own"] =
            Trio.WithDemands(5, 0, 1) with { Shipments = [new("s", 1, 2, [1])] },
        ["has 1 kinds of load, and the problem has 0"] = Trio with { Shipments = [new("s", 1, 2, [1])] },
        ["a penalty at one end only"] =
            Trio with { Shipments = [new("s", 1, 2, [])], Penalties = [0, 5, double.PositiveInfinity] },
        ["the profile 'bike', for which"] = Pair with { Fleet = [new() { Profile = "bike" }] },
        ["'bike' cost from '0' to '1' is -1"] = Pair with { Profiles = [new("bike") { CostMatrix = [0, -1, 0, 0] }] },
        ["profile 'bike' are given twice"] = Pair with { Profiles = [new("bike"), new("bike")] },
        ["speed factor"] = Pair with { Fleet = [new() { SpeedFactor = 0 }] },
        ["reloads at a depot that does not exist"] =
            Pair with { Fleet = [new() { MaxReloads = 1, ReloadDepots = [1] }] },
        ["has a break, 'tea', that has a window from 5 to 4"] =
            Pair with { Fleet = [new() { Breaks = [new() { Name = "tea", Windows = [new(5, 4)] }] }] },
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
    public void Releases_breaks_and_profiles_bring_the_features_that_they_rest_on()
    {
        var resting = Pair with { Fleet = [new() { Breaks = [new() { Windows = [new(1, 2)] }] }] };
        var oneWay = Pair with { Profiles = [new("") { TimeMatrix = [0, 1, double.PositiveInfinity, 0] }] };

        Assert.Equal(Features.TimeWindows | Features.ReleaseTimes, (Pair with { Release = [0, 1] }).Build().Features);
        Assert.Equal(Features.TimeWindows | Features.Breaks, resting.Build().Features);
        Assert.Equal(Features.Profiles | Features.OneWayDistances | Features.MissingRoads, oneWay.Build().Features);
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
