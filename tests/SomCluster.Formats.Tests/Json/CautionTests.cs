namespace SomCluster.Formats.Tests;

/// <summary>What a problem may say that has another effect than its author expects.</summary>
public class CautionTests
{
    [Theory]
    [InlineData("""  "fleet": [{ "profile": "bike" }]  """, "their vehicles drive like any other: 'bike'.")]
    [InlineData("""  "profiles": { "bike": { "times": [[0, 9], [9, 0]] } }  """, "no type in 'fleet' names them: 'bike'.")]
    public void A_profile_that_only_one_side_names_is_pointed_out(string keys, string words)
    {
        var reading = Texts.Reading($$"""
            { "depots": [{ "id": "d", "x": 0, "y": 0 }], "stops": [{ "id": "a", "x": 1, "y": 0 }], {{keys}} }
            """);

        Assert.EndsWith(words, Assert.Single(reading.Notices));
    }

    [Theory]
    [InlineData("\"openStart\": true", true)]
    [InlineData("\"openStart\": true, \"shiftStart\": \"06:00\"", false)]
    [InlineData("\"open\": true", false)]
    public void A_vehicle_that_keeps_neither_a_shift_nor_the_depots_hours_gets_a_warning(string type, bool warned)
    {
        var data = Texts.Read($$"""
            { "depots": [{ "id": "d", "x": 0, "y": 0, "opens": "07:00" }], "stops": [{ "id": "a", "x": 1, "y": 0 }],
              "fleet": [{ {{type}} }] }
            """).Data;

        Assert.Equal(warned, data.AllWarnings().Contains("does not wait for the depot to open"));
    }

    [Fact]
    public void Only_a_release_before_the_round_moves_to_the_next_day_and_is_named()
    {
        var data = Texts.Read("""
            { "depots": [{ "id": "d", "x": 0, "y": 0 }], "fleet": [{ "shiftStart": "20:00", "shiftEnd": "50:00" }],
              "stops": [{ "id": "a", "x": 1, "y": 0, "release": "01:00" },
                        { "id": "b", "x": 2, "y": 0, "release": "21:00" }] }
            """).Data;

        Assert.Equal([0, 25 * 60, 21 * 60], data.Release);
        Assert.EndsWith("taken for the next day's: 'a'.", data.AllWarnings());
    }
}
