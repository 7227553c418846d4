using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

/// <summary>Times for people, whatever unit the problem counts in.</summary>
public class ClockTests
{
    [Theory]
    [InlineData("\"hour\": 3600, \"clockTimes\": true", "\"x\": 0, \"y\": 0", 8880, "02:28", "2 h 28 min")]
    [InlineData("\"hour\": 3600", "\"x\": 0, \"y\": 0", 8880, "8880", "2 h 28 min")]
    [InlineData("\"speed\": 30", "\"latitude\": 50, \"longitude\": 8", 148, "148", "2 h 28 min")]
    [InlineData("\"times\": [[0]]", "\"latitude\": 50, \"longitude\": 8", 148, "148", "148")]
    [InlineData("\"speed\": 30", "\"x\": 0, \"y\": 0", 148, "148", "148")]
    public void A_time_has_a_unit_where_that_is_known(string keys, string place, double time, string clock, string span)
    {
        var problem = Texts.Read($$"""{ {{keys}}, "depots": [{ "id": "d", {{place}} }], "stops": [] }""");

        Assert.Equal((clock, span), (TimeText.Of(problem, time), TimeText.Span(problem, time)));
    }

    [Theory]
    [InlineData("[28800, 61200]", true)]
    [InlineData("[1700000000, 1700030000]", false)]
    public void Vrooms_seconds_of_a_day_are_shown_on_a_clock(string shift, bool onClock)
    {
        var problem = Texts.Read($$"""
            { "vehicles": [{ "id": 1, "start": [8, 50], "time_window": {{shift}} }],
              "jobs": [{ "id": 1, "location": [8, 50.1] }] }
            """);

        Assert.Equal(onClock, problem.Data.ClockTimes);
    }
}
