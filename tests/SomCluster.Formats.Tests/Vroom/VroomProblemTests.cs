namespace SomCluster.Formats.Tests;

public class VroomProblemTests
{
    private const string Day = """
        {
          "vehicles": [
            { "id": 7, "start_index": 3, "end_index": 3, "capacity": [9], "skills": [1], "type": "van",
              "time_window": [100, 9000], "speed_factor": 1.5, "max_tasks": 4, "max_distance": 5000,
              "costs": { "fixed": 50, "per_hour": 1800, "per_km": 20, "per_task_hour": 900 },
              "breaks": [{ "id": 2, "time_windows": [[500, 600]], "service": 30, "max_load": [2] }, { "id": 1 }] },
            { "id": 8, "end_index": 3, "capacity": [4], "profile": "bike",
              "steps": [{ "type": "pickup", "id": 1 }, { "type": "delivery", "id": 1 }] }
          ],
          "jobs": [
            { "id": 1, "location_index": 0, "amount": [3], "setup": 10, "service": 20, "priority": 5,
              "service_per_type": { "van": 25 }, "time_windows": [[700, 800], [200, 300]], "description": "Mill" },
            { "id": 18446744073709551615, "location_index": 0, "pickup": [2], "skills": [1] }
          ],
          "shipments": [
            { "amount": [4], "pickup": { "id": 1, "location_index": 1 }, "delivery": { "id": 1, "location_index": 2 } }
          ],
          "matrices": {
            "car": { "durations": [[5, 1, 2, 3], [4, 0, 5, 6], [7, 8, 0, 9], [100, 11, 12, 0]],
                     "distances": [[0, 10, 20, 30], [40, 0, 50, 60], [70, 80, 0, 90], [99, 98, 97, 0]] },
            "bike": { "durations": [[0, 2, 4, 6], [8, 0, 10, 12], [14, 16, 0, 18], [20, 22, 24, 0]],
                      "distances": [[0, 10, 20, 30], [40, 0, 50, 60], [70, 80, 0, 90], [99, 98, 97, 0]] }
          }
        }
        """;

    private const string OnTheMap = """
        { "vehicles": [{ "id": 1, "start": [8, 50], "costs": { "per_km": 3 }, "max_distance": 200000 }],
          "jobs": [{ "id": 1, "location": [8, 51] }] }
        """;

    [Fact]
    public void Tasks_become_stops_after_one_depot_for_each_start_or_end()
    {
        var problem = Texts.Read(Day);
        var data = problem.Data;

        Assert.Equal(["depot 3", "1", "18446744073709551615", "pickup 1", "delivery 1"], data.Ids);
        Assert.Equal([0, 3, 0, 0, 0], data.Demands[0]);
        Assert.Equal([0, 0, 2, 0, 0], data.Collections[0]);
        Assert.Equal((3, 4, 4), (data.Shipments[0].Pickup, data.Shipments[0].Delivery, data.Shipments[0].Amount[0]));
        Assert.Equal([new TimeWindow(200, 300), new TimeWindow(700, 800)], problem.Windows(1));
        Assert.Equal(
            (5, "1", "Mill", true), (problem.Priority(1), data.Skills[2][0], data.Carried[0][1], data.AllowUnserved));
    }

    [Fact]
    public void Each_vehicle_is_a_type_with_its_own_rules()
    {
        var (van, bike) = Texts.Read(Day).Fleet is [var first, var second] ? (first, second) : default;

        Assert.Equal(("7", 1, 100, 9000), (van.Name, van.Count, van.ShiftStart, van.ShiftEnd));
        Assert.Equal((4, 5000), (van.MaxStops, van.MaxDistance));
        Assert.Equal(
            (50 + 7.5, 1800, 0.02, 900),
            (van.FixedCost, van.CostPerDrivingHour, van.CostPerDistance, van.CostPerServiceHour));
        Assert.Equal(["1", "2"], van.Breaks.Select(rest => rest.Name));
        Assert.Equal([2], van.Breaks[1].MaxLoad);
        Assert.Equal((true, false, 3600, 0), (bike.OpenStart, bike.Open, bike.CostPerDrivingHour, bike.CostPerDistance));
    }

    [Fact]
    public void Legs_follow_the_indexes_the_profile_and_the_rounded_speed_factor()
    {
        var problem = Texts.Read(Day);
        var (van, bike) = (problem.TravelBy(problem.Fleet[0]), problem.TravelBy(problem.Fleet[1]));

        Assert.Equal(67, van.Time(0, 1), 1e-9);
        Assert.Equal(5 * 0.67, van.Time(1, 2), 1e-9);
        Assert.Equal((20, 99, 99), (bike.Time(0, 1), bike.Distance(0, 1), van.Distance(0, 1)));
        Assert.Empty(bike.Profile.DistanceMatrix);
        Assert.Equal((25, 20, 10, 0), (van.Service(1), bike.Service(1), van.Setup(0, 1), van.Setup(2, 1)));
    }

    [Fact]
    public void A_matrix_of_costs_replaces_the_rates()
    {
        var problem = Texts.Read("""
            { "vehicles": [{ "id": 1, "start_index": 0 }], "jobs": [{ "id": 1, "location_index": 1 }],
              "matrices": { "car": { "durations": [[0, 60], [60, 0]], "costs": [[0, 7], [9, 0]] } } }
            """);

        Assert.Equal((7, 0), (problem.TravelBy(problem.Fleet[0]).Toll(0, 1), problem.Fleet[0].CostPerDrivingHour));
    }

    [Fact]
    public void Coordinates_alone_give_great_circles_with_a_warning_and_no_matrix()
    {
        var problem = Texts.Read(OnTheMap);

        Assert.Equal(111.195 * 72, problem.TravelTime(0, 1), 0.1);
        Assert.Equal((3, 200, false), (problem.Fleet[0].CostPerDistance, problem.Fleet[0].MaxDistance, problem.HasMatrix));
        Assert.Contains(problem.Data.Warnings, warning => warning.Contains("driven at 50 km/h"));
        Assert.Empty(Texts.Read(OnTheMap, new ReadOptions { RoadsFollow = true }).Data.Warnings);
        Assert.Contains("[8, 151] is not on the Earth", Texts.Refusal(OnTheMap.With("51", "151")));
    }

    [Fact]
    public void Steps_are_the_plan_to_start_from()
    {
        var route = Assert.Single(Texts.Reading(Day).Initial.Routes);

        Assert.Equal(1, route.Type);
        Assert.Equal([3, 4], route.Stops);
    }

    [Fact]
    public void An_answer_is_read_as_a_plan()
    {
        const string Answer = """
            { "code": 0, "routes": [{ "vehicle": 8, "steps": [{ "type": "start" }, { "type": "pickup", "id": 1 },
              { "type": "break", "id": 1 }, { "type": "job", "id": 1 }, { "type": "delivery", "id": 1 }] }] }
            """;
        var problem = Texts.Read(Day);
        string Refusal(string text) => Assert.Throws<InputException>(() => Texts.ReadPlan(text, problem)).Message;

        var route = Assert.Single(Texts.ReadPlan(Answer, problem).Plan.Routes);

        Assert.Equal(1, route.Type);
        Assert.Equal([3, 1, 4], route.Stops);
        Assert.Contains("vehicle 2", Refusal(Answer.With("8", "2")));
        Assert.Contains("No road", Refusal("""{ "code": 3, "error": "No road" }"""));
    }

    [Theory]
    [InlineData("\"priority\": 5", "\"priority\": 5, \"customer\": 1", "'customer' (job)")]
    [InlineData("\"priority\": 5", "\"priority\": 5, \"priority\": 6", "only their first value counts: 'priority'")]
    [InlineData("\"amount\": [3]", "\"amount\": [3], \"pickup\": [0]", "'amount' (job)")]
    public void A_key_with_no_effect_is_named_in_a_warning(string right, string odd, string words) =>
        Assert.Contains(Texts.Read(Day.With(right, odd)).Data.Warnings, warning => warning.Contains(words));

    [Theory]
    [InlineData("\"time_windows\": [[700", "\"time_window\": [[700", "line 12: 'time_window' is not a key of a job")]
    [InlineData("max_tasks", "maxTasks", "Write 'max_tasks'")]
    [InlineData("max_tasks", "max_duration", "'max_duration' is not a limit")]
    [InlineData("\"service\": 20", "\"service\": 20.0", "for 'service', but found '20.0'")]
    [InlineData("\"service\": 20", "\"service\": null", "for 'service', but found 'null'")]
    [InlineData("\"service\": 20", "\"service\": 4294967296", "from 0 to 4294967295")]
    [InlineData("\"priority\": 5", "\"priority\": 101", "from 0 to 100")]
    [InlineData("18446744073709551615", "1", "Duplicate job id: 1")]
    [InlineData("18446744073709551615", "-1", "for 'id'")]
    [InlineData("[200, 300]", "[200, 700]", "of job 1 overlap")]
    [InlineData("[200, 300]", "[300, 200]", "ends before it starts")]
    [InlineData("[[500, 600]]", "[]", "of break 2 is empty")]
    [InlineData("{ \"id\": 1 }]", "{ \"id\": 2 }]", "Vehicle 7 has the break id 2 twice")]
    [InlineData("\"pickup\": [2]", "\"pickup\": [2, 1]", "has 2 numbers")]
    [InlineData("\"capacity\": [4], ", "", "Vehicle 8 needs a 'capacity'")]
    [InlineData("8, \"end_index\": 3", "8", "Vehicle 8 needs a start or an end")]
    [InlineData("1.5", "5.5", "'speed_factor' above 0 and at most 5")]
    [InlineData("\"van\": 25", "\"\": 25", "a type with no name")]
    [InlineData("\"location_index\": 2", "\"location\": [1, 2]", "Delivery 1 lacks an index")]
    [InlineData("\"location_index\": 2", "\"location_index\": 4", "4 rows, too small for the index 4")]
    [InlineData("\"delivery\": {", "\"drop\": {", "'delivery' is missing in the shipment")]
    [InlineData("\"profile\": \"bike\"", "\"profile\": \"boat\"", "'boat' has no 'distances'")]
    [InlineData("[4, 0, 5, 6]", "[4, 0, 5]", "must be a square")]
    [InlineData("[4, 0, 5, 6]", "[4, 0, 5.5, 6]", "at [1][2]")]
    [InlineData("\"car\": {", "\"car\": { \"costs\": [[0,0,0,0],[0,0,0,0],[0,0,0,0],[0,0,0,0]],", "'per_hour' of vehicle 7")]
    [InlineData("\"type\": \"delivery\", \"id\": 1", "\"type\": \"job\", \"id\": 5", "job 5, which does not exist")]
    [InlineData("\"type\": \"delivery\"", "\"type\": \"pickup\"", "an earlier step has too")]
    [InlineData("\"type\": \"delivery\"", "\"type\": \"start\"", "start is out of place")]
    public void A_wrong_input_is_refused_with_its_cause(string right, string wrong, string words) =>
        Assert.Contains(words, Texts.Refusal(Day.With(right, wrong)));

    [Fact]
    public void An_option_that_does_not_fit_is_refused() =>
        Assert.Contains("--speed is not for VROOM's", Texts.Refusal(OnTheMap, new ReadOptions { Speed = 30 }));
}
