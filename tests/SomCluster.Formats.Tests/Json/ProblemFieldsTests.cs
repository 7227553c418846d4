using System.Reflection;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using SomCluster.Formats.Json;
using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

/// <summary>A problem reaches a cluster as JSON, so no field of the model may be lost on the way.</summary>
public class ProblemFieldsTests
{
    private const double Never = double.PositiveInfinity;

    private static readonly JsonSerializerOptions Fields =
        new() { WriteIndented = true, NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    private static readonly VehicleType Van = new()
    {
        Name = "van",
        Count = 2,
        Capacity = [9, Never],
        FixedCost = 3,
        CostPerDistance = 2,
        ShiftStart = 10,
        ShiftEnd = 900,
        MaxDuration = 800,
        MaxDistance = 700,
        Start = 1,
        End = 0,
        OpenStart = true,
        MaxStops = 6,
        MaxDrivingTime = 600,
        CostPerDrivingHour = 4,
        CostPerServiceHour = 5,
        CostPerHour = 6,
        Skills = ["gas"],
        Breaks = [new() { Name = "lunch", Duration = 30, Windows = [new(100, 200), new(300, Never)], MaxLoad = [0, 4] }],
        MaxReloads = 2,
        ReloadTime = 15,
        ReloadDepots = [1, 0],
        Profile = "heavy",
        SpeedFactor = 0.8,
        Category = "large",
    };

    internal static ProblemData Everything { get; } = new()
    {
        Name = "everything",
        Margin = 0.5,
        Ids = ["north", "south", "a", "b", "c"],
        DepotCount = 2,
        X = [0, 1, 2, 3, 4],
        Y = [5, 6, 7, 8, 9],
        Z = [1, 1, 2, 2, 3],
        Metric = Metric.Manhattan,
        Rounding = Rounding.Tenths,
        DistanceMatrix = Matrix(1),
        TimeMatrix = Matrix(2),
        TimePerDistance = 72,
        Profiles = [new("heavy") { DistanceMatrix = Matrix(3), TimeMatrix = Matrix(4), CostMatrix = Matrix(5) }],
        Hour = 3600,
        ClockTimes = true,
        LoadNames = ["weight", "volume"],
        Demands = [[0, 0, 1, 0, 0], [0, 0, 2, 0, 0]],
        Collections = [[0, 0, 3, 0, 0], [0, 0, 4, 0, 0]],
        Backhauls = Backhauls.LastAndNeverAlone,
        Shipments = [new("parcel", 4, 3, [2, 1])],
        Opens = [0, 5, 20, 0, 30],
        Closes = [999, Never, 90, 400, Never],
        Service = [0, 0, 4, 5, 6],
        Windows = [[], [], [new(20, 40), new(60, 90)], [], []],
        Setup = [0, 0, 1, 2, 3],
        Sites = [0, 1, 0, 3, 3],
        CategoryTimes = [new("large", [0, 0, 7, 5, 9], [0, 0, 0, 1, 3])],
        Release = [0, 0, 12, 0, 0],
        Skills = [[], [], ["gas", "oil"], [], []],
        Pins = [[], [], [1], [0, 1], []],
        Priorities = [0, 0, 5, 0, 1],
        Penalties = [Never, Never, Never, 7, 0],
        CarriedNames = ["gate"],
        Carried = [["", "", "B", "", "C"]],
        Fleet = [Van, new VehicleType { Open = true }],
        VehicleLimit = 3,
        Objective = Objective.Vehicles,
        AllowUnserved = true,
        Warnings = ["The speed is assumed."],
    };

    [Fact]
    public void Every_field_reads_back()
    {
        var text = Texts.Written(to => ProblemJson.Write(to, Everything.Build()));

        var read = ProblemJson.Parse(Encoding.UTF8.GetBytes(text), "body", new ReadOptions(), []);

        Assert.Equal(JsonSerializer.Serialize(Everything, Fields), JsonSerializer.Serialize(read, Fields));
    }

    [Fact]
    public void The_example_leaves_no_field_of_the_model_at_its_default()
    {
        AssertAllSet(new ProblemData { Ids = [] }, Everything);
        AssertAllSet(new VehicleType(), Everything.Fleet);
        AssertAllSet(new DriverBreak(), [.. Van.Breaks]);
        AssertAllSet(Profile.Usual, Everything.Profiles);
        AssertAllSet(new Shipment("", 0, 0, []), Everything.Shipments);
        AssertAllSet(new CategoryTimes("", [], []), Everything.CategoryTimes);
    }

    private static void AssertAllSet<T>(T blank, params T[] examples) => Assert.All(
        typeof(T).GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .Where(field => field.CanWrite),
        field =>
        {
            string Value(T owner) => JsonSerializer.Serialize(field.GetValue(owner), Fields);
            Assert.True(field.GetMethod.IsPublic, "The comparison sees only public fields.");
            Assert.Contains(examples, example => Value(example) != Value(blank));
        });

    private static double[] Matrix(double scale) =>
        [.. Enumerable.Range(0, 25).Select(cell => cell % 6 == 0 ? 0 : cell == 13 ? Never : scale * cell)];
}
