using System.Text;
using SomCluster.Formats.Json;

namespace SomCluster.Formats.Tests;

public class ProblemJsonTests
{
    private const string Day = """
        {
          "fleet": [{ "capacity": 10, "count": 2 }],
          "stops": [
            { "id": 7, "x": 3, "y": 4, "demand": 2, "opens": "8:30", "closes": 600, "data": { "floor": 2 } },
            { "id": "b", "x": 0, "y": 1.5, "demand": null }
          ],
          "depots": [{ "id": "yard", "x": 0, "y": 0 }]
        }
        """;

    [Fact]
    public void Keys_stand_in_any_order_and_absent_ones_have_defaults()
    {
        var problem = Texts.Read(Day);

        Assert.Equal(["yard", "7", "b"], problem.Data.Ids);
        Assert.Equal([0, 2, 0], problem.Data.Demands[0]);
        Assert.Equal(["", "2", ""], problem.Data.Carried[0]);
        Assert.Equal((510, 600, double.PositiveInfinity), (problem.Opens(1), problem.Closes(1), problem.Closes(2)));
        Assert.Equal((1.5, 1.5, 2, true),
            (problem.Distance(0, 2), problem.TravelTime(0, 2), problem.MaxVehicles, problem.Data.ClockTimes));
    }

    [Fact]
    public void Latitude_and_longitude_give_kilometres_at_road_speed()
    {
        var reading = Texts.Reading(Day.With("\"x\"", "\"longitude\"").With("\"y\"", "\"latitude\""));

        Assert.Equal(1.5 * 111.195 * 60 / 50, reading.Problem.TravelTime(0, 2), 0.001);
        Assert.Contains("50 km/h", Assert.Single(reading.Notices));
    }

    [Fact]
    public void A_day_with_no_stops_is_a_problem() => Assert.Equal(0, Texts.Read(
        """{ "depots": [{ "id": "d", "x": 0, "y": 0 }], "stops": [], "fleet": [{ "capacity": 5 }] }""").StopCount);

    [Theory]
    [InlineData(
        "\"count\"", "\"cuont\"", "line 2: 'cuont' is not a key of a vehicle type. The nearest known key is 'count'.")]
    [InlineData(
        "\"depots\"", "\"depot\"", "line 7: 'depot' is not a key of a problem. The nearest known key is 'depots'.")]
    [InlineData("\"fleet\"", "\"vehicles\"", "The nearest known key is 'fleet'.")]
    [InlineData("\"demand\": 2", "\"serviceTime\": 2", "The nearest known key is 'service'.")]
    [InlineData("\"y\": 4", "\"y\": 4, \"y\": 5", "line 4: 'y' appears twice")]
    [InlineData("\"y\": 1.5", "\"y\": \"1.5\"", "line 5: Expected a number for 'y', but found the string '1.5'.")]
    [InlineData("\"y\": 1.5", "\"y\": 1e999", "line 5: Expected a number for 'y'")]
    [InlineData("\"y\": 1.5,", "", "line 5: 'b' has no 'y'")]
    [InlineData("\"id\": \"b\",", "", "line 5: Every stop needs an 'id'.")]
    [InlineData("\"b\"", "\"7\"", "line 5: The id '7' is used twice, here and on line 4")]
    [InlineData("\"b\"", "\"\\ud800\"", "line 5: A string is not valid Unicode")]
    [InlineData("\"demand\": null", "\"demand\": [1, 2]", "line 5: 'demand' needs a number for each kind of load")]
    [InlineData("\"demand\": 2", "\"demand\": -2", "line 4: Expected a number of 0 or more for 'demand'")]
    [InlineData("\"demand\": 2,", "", "'capacity' has nothing to limit")]
    [InlineData("8:30", "8.30", "line 4: Expected a number, or a time like")]
    [InlineData("\"count\": 2", "\"count\": 2.5", "Expected a whole number")]
    [InlineData("\"count\": 2", "\"start\": \"b\"", "Expected the id of a depot, such as 'yard'")]
    [InlineData("\"fleet\"", "\"objective\": \"time\", \"fleet\"", "one of distance, vehicles, longest")]
    [InlineData("\"fleet\"", "\"distances\": \"roads.csv\", \"fleet\"", "Expected a list of rows for 'distances'")]
    [InlineData("\"fleet\"", "\"times\": [[0, 1, 2], [1, 0], [2, 1, 0]], \"fleet\"", "Row 2 has 2 numbers")]
    [InlineData("\"count\": 2 }],", "\"count\": 2 }]", "line 3: This is not valid JSON")]
    [InlineData("}]\n}", "}]", "ends too early")]
    public void A_mistake_is_refused_with_its_line_and_cause(string piece, string replacement, string message) =>
        Assert.Contains(message, Texts.Refusal(Day.With(piece, replacement)));

    [Fact]
    public void Nesting_is_limited() =>
        Assert.Contains("32 deep", Texts.Refusal($"{{\"name\": {new string('[', 32)}{new string(']', 32)}}}"));

    [Fact]
    public void A_matrix_is_limited_and_is_not_allocated_before_the_text_bears_it_out()
    {
        static string Document(int stops) => """{ "distances": [[0]], "depots": [{ "id": "d" }], "stops": ["""
            + string.Join(',', Enumerable.Range(0, stops).Select(id => $$"""{"id":{{id}}}""")) + "] }";
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Contains("needs 10001 rows", Texts.Refusal(Document(10_000)));
        Assert.Contains("the limit is 10,000 with a matrix", Texts.Refusal(Document(10_001)));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 50 << 20);
    }

    [Fact]
    public void A_result_is_not_taken_for_a_problem() =>
        Assert.Contains("This is a plan", Texts.Refusal(StoredFiles.Result));

    [Fact]
    public void What_is_written_reads_back_to_the_same_problem() => Assert.All(Enumerable.Range(0, 1000), seed =>
    {
        var problem = SmallProblems.Draw(seed, 6);

        var read =
            ProblemJson.Read(Encoding.UTF8.GetBytes(Texts.Written(to => ProblemJson.Write(to, problem))), "body");

        Assert.Equal(Texts.Facts(problem), Texts.Facts(read));
    });
}
