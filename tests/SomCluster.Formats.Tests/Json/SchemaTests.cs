using System.Text.Json;
using System.Text.RegularExpressions;
using Json.Schema;
using SomCluster.Formats.Json;

namespace SomCluster.Formats.Tests;

/// <summary>Holds docs/problem.schema.json, the reader and the writer together.</summary>
public partial class SchemaTests
{
    private static readonly JsonElement Document = JsonElement.Parse(Doc("problem.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.Build(Document);

    [Fact]
    public void The_schema_has_the_readers_keys()
    {
        static IEnumerable<string> Keys(JsonElement type) =>
            type.GetProperty("properties").EnumerateObject().Select(key => key.Name).Order();
        var types = Document.GetProperty("$defs");

        Assert.Equal(JsonVocabulary.ProblemKeys.Order(), Keys(Document));
        Assert.Equal(JsonVocabulary.DepotKeys.Order(), Keys(types.GetProperty("depot")));
        Assert.Equal(JsonVocabulary.StopKeys.Order(), Keys(types.GetProperty("stop")));
        Assert.Equal(JsonVocabulary.VehicleKeys.Order(), Keys(types.GetProperty("vehicleType")));
        Assert.Equal(JsonVocabulary.ShipmentKeys.Order(), Keys(types.GetProperty("shipment")));
        Assert.Equal(JsonVocabulary.BreakKeys.Order(), Keys(types.GetProperty("break")));
        Assert.Equal(JsonVocabulary.WindowKeys.Order(), Keys(types.GetProperty("window")));
        Assert.Equal(JsonVocabulary.ProfileKeys.Order(), Keys(types.GetProperty("profile")));
    }

    [Fact]
    public void The_schema_has_the_readers_choices()
    {
        static IEnumerable<string> Choices(string key) => Document.GetProperty("properties").GetProperty(key)
            .GetProperty("enum").EnumerateArray().Where(choice => choice.ValueKind == JsonValueKind.String)
            .Select(choice => choice.GetString());

        Assert.Equal(JsonVocabulary.Objectives.Keys, Choices("objective"));
        Assert.Equal(JsonVocabulary.Roundings.Keys, Choices("rounding"));
        Assert.Equal(JsonVocabulary.Metrics.Keys, Choices("metric"));
        Assert.Equal(JsonVocabulary.BackhaulRules.Keys, Choices("backhauls"));
    }

    [Fact]
    public void The_rules_of_a_working_day_fit_the_schema()
    {
        Assert.True(Fits(WorkingDayJsonTests.Day));
        Assert.True(Fits(Texts.Written(to => ProblemJson.Write(to, ProblemFieldsTests.Everything.Build()))));
    }

    [Fact]
    public void Whatever_is_written_fits_the_schema() => Assert.All(Enumerable.Range(0, 60), seed =>
        Assert.True(Fits(Texts.Written(to => ProblemJson.Write(to, SmallProblems.Draw(seed, 3))))));

    [Theory]
    [InlineData("\"demand\": 1, \"opens\": \"08:30\"", true)]
    [InlineData("\"demand\": [1, 2], \"closes\": null, \"data\": { \"lift\": true }", true)]
    [InlineData("\"demand\": -1", false)]
    [InlineData("\"demand\": \"1\"", false)]
    [InlineData("\"opens\": \"08:60\"", false)]
    [InlineData("\"data\": { \"lift\": [] }", false)]
    [InlineData("\"windows\": [[1, 2], { \"opens\": 3 }], \"skills\": \"gas\", \"vehicles\": [{ \"type\": 1 }]", true)]
    [InlineData("\"windows\": [1, 2]", false)]
    [InlineData("\"priority\": -1", false)]
    [InlineData("\"colour\": 1", false)]
    public void The_schema_and_the_reader_agree(string fields, bool valid)
    {
        var text = $$"""{"depots":[{"id":0,"x":0,"y":0}],"stops":[{"id":1,"x":1,"y":1, {{fields}} }]}""";

        Assert.Equal((valid, valid), (Fits(text), Record.Exception(() => Texts.Read(text)) is null));
    }

    [Fact]
    public void The_manuals_example_is_a_problem_and_its_result_a_plan_for_it()
    {
        var blocks = JsonBlock().Matches(Doc("files.md")).Select(match => match.Groups[1].Value).ToArray();
        var problem = Texts.Read(blocks[0]);

        var reading = Texts.ReadPlan(blocks[1], problem);

        Assert.True(Fits(blocks[0]));
        var result = Results.Of(problem, reading.Plan);
        Assert.Equal(reading.StatedCost, result.Plan.Cost);
        Assert.True(JsonElement.DeepEquals(
            JsonElement.Parse(blocks[1]).GetProperty("routes"),
            JsonElement.Parse(result.Written(ResultJson.Write)).GetProperty("routes")));
    }

    private static bool Fits(string text) => Schema.Evaluate(JsonElement.Parse(text)).IsValid;

    private static string Doc(string name) => File.ReadAllText(Path.Combine(Repository.Root, "docs", name));

    [GeneratedRegex("```json(.*?)```", RegexOptions.Singleline)]
    private static partial Regex JsonBlock();
}
