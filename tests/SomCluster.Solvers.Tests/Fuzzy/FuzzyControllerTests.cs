using SomCluster.Solvers.Fuzzy;

namespace SomCluster.Solvers.Tests;

public class FuzzyControllerTests
{
    [Theory]
    [InlineData(0.8, 0.9, 1.25, 1.25)]
    [InlineData(0.8, 1.0, 1.25, 1.25)]
    [InlineData(0.8, 1.1, 1.25, 1)]
    [InlineData(1.0, 0.9, 1, 1)]
    [InlineData(1.0, 1.0, 1, 1)]
    [InlineData(1.0, 1.1, 1, 1)]
    [InlineData(1.2, 0.9, 1, 1)]
    [InlineData(1.2, 1.0, 0.75, 0.75)]
    [InlineData(1.2, 1.1, 0.75, 0.75)]
    public void Each_rule_of_table_4_gives_its_factors(double x1, double x2, double alpha, double delta) =>
        Assert.Equal((alpha, delta), FuzzyController.Default.Factors(x1, x2));

    [Fact]
    public void Sets_are_clipped_at_their_strongest_rule_and_averaged()
    {
        // x1 is low 0.7 and medium 0.3; x2 is same 0.4 and worse 0.6.
        // For α, increase is clipped at 0.6 and same at 0.3. For δ, increase at 0.4 and same at 0.6.
        var (alpha, delta) = FuzzyController.Default.Factors(0.93, 1.03);

        Assert.Equal((0.6 * 1.25 + 0.3) / 0.9, alpha, 12);
        Assert.Equal(0.4 * 1.25 + 0.6, delta, 12);
    }

    [Fact]
    public void Where_no_rule_fires_nothing_changes()
    {
        var controller = FuzzyRules.Parse("""
            { "x1": { "full": { "left": 1, "peak": 2, "right": 3 } }, "x2": { "any": { "peak": 1 } },
              "alpha": { "halve": 0.5 }, "delta": { "double": 2 },
              "rules": [{ "x1": "full", "x2": "any", "alpha": "halve", "delta": "double" }] }
            """);

        Assert.Equal((0.5, 2), controller.Factors(1.5, 7));
        Assert.Equal((1, 1), controller.Factors(0.5, 7));
    }

    [Theory]
    [InlineData("\"rules\": [", "\"rules\": [[", "not valid JSON")]
    [InlineData("\"worse\"", "\"\\ud800\"", "not valid JSON")]
    [InlineData("\"x2\": \"worse\"", "\"x2\": \"wors\"", "rule 3 names the set 'wors'")]
    [InlineData("\"peak\": 0.9,", "\"peak\": 1.9,", "x1.low must have its peak between")]
    [InlineData("\"peak\": 0.9,", "\"peek\": 0.9,", "x1.low has 'peek'")]
    [InlineData("\"decrease\": 0.75", "\"decrease\": 0", "alpha.decrease must be a factor above 0")]
    [InlineData("\"decrease\": 0.75", "\"decrease\": \"less\"", "alpha.decrease must be a number")]
    public void A_wrong_document_is_refused_with_the_place(string right, string wrong, string cause)
    {
        var text = FuzzyRules.DefaultText().Replace(right, wrong, StringComparison.Ordinal);

        Assert.Contains(cause, Assert.Throws<InputException>(() => FuzzyRules.Parse(text)).Message);
    }
}
