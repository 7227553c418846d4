using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

public class VrplibRuleTests
{
    private const string Demands = "DEMAND_SECTION\n1 0\n2 4\n3 5\n4 6\n";

    [Theory]
    [InlineData("VRPB", "DEMAND_SECTION\n1 0\n2 4\n3 0\n4 6\nBACKHAUL_SECTION\n1 0\n2 0\n3 5\n4 0\n", true)]
    [InlineData("VRPB", Demands + "BACKHAUL_SECTION\n3 -1\n", true)]
    [InlineData("VRPSPD", "LINEHAUL_SECTION\n1 0\n2 4\n3 0\n4 6\nBACKHAUL_SECTION\n1 0\n2 0\n3 5\n4 0\n", false)]
    [InlineData("VRPSPD", "PICKUP_AND_DELIVERY_SECTION\n1 0 0 10000000 0 0 0\n2 0 0 10000000 0 0 4\n"
        + "3 0 0 10000000 0 5 0\n4 0 0 10000000 0 0 6\n", false)]
    public void Each_spelling_of_collections_gives_the_same_loads(string type, string sections, bool last)
    {
        var problem = Texts.Read(Examples.Vrplib.With("CVRP", type).With(Demands, sections));

        Assert.Equal([0, 4, 0, 6], problem.Data.Demands.Single());
        Assert.Equal([0, 0, 5, 0], problem.Data.Collections.Single());
        Assert.Equal(last ? Backhauls.LastAndNeverAlone : Backhauls.Anywhere, problem.Data.Backhauls);
        Assert.False(problem.Has(Features.TimeWindows));
    }

    [Fact]
    public void Vehicles_with_the_same_clients_are_one_type_to_which_those_are_pinned()
    {
        var problem = Texts.Read(With("VEHICLES_ALLOWED_CLIENTS_SECTION\n1 2 3\n2 3 2\n3 3 4"));

        Assert.Equal([2, 1], problem.Fleet.Select(type => type.Count));
        Assert.Equal([[], [0], [], [1]], problem.Data.Pins);
    }

    [Fact]
    public void A_vehicle_reloads_where_its_row_says_and_as_often_as_the_file_allows()
    {
        const string Reloads = "RELEASE_TIME_SECTION\n1 0\n2 0\n3 70\n4 0\nVEHICLES_RELOAD_DEPOT_SECTION\n1 1\n2 1\n3\n";

        var problem = Texts.Read(With(Reloads));

        Assert.Equal([(2, 3), (1, 0)], problem.Fleet.Select(type => (type.Count, type.MaxReloads)));
        Assert.Equal(70, problem.Release(2));
        Assert.Equal([1, 0], Texts.Read(With(Reloads + "VEHICLES_MAX_RELOADS: 1")).Fleet.Select(type => type.MaxReloads));
        Assert.Equal([1, 0, 2], Texts.ReadPlan("Route #1: 1 0 2\n", problem).Plan.Routes[0].Stops);
    }

    [Theory]
    [InlineData("CVRP", null, 31)]
    [InlineData("SDVRPTW", null, 30.75)]
    [InlineData("MTVRPTWR", null, 30.7)]
    [InlineData("PCVRPTW", null, 30.7)]
    [InlineData("PCVRPTW", Rounding.Nearest, 31)]
    public void A_type_is_rounded_as_its_published_values_are(string type, Rounding? option, double leg)
    {
        var text = Examples.Vrplib.With("CVRP", type).With("2 30 0", "2 30.75 0");

        Assert.Equal(leg, Texts.Read(text, new ReadOptions { Rounding = option }).Distance(0, 1));
    }

    [Theory]
    [InlineData("VEHICLES_ALLOWED_CLIENTS_SECTION\n1 2 3\n2 2", "lets no vehicle serve node 4")]
    [InlineData("VEHICLES_ALLOWED_CLIENTS_SECTION\n1 2 3 4 5", "names node 5, which does not exist")]
    [InlineData("VEHICLES_RELOAD_DEPOT_SECTION\n1 2", "reloads a vehicle at node 2, which DEPOT_SECTION does not list")]
    [InlineData("VEHICLES_MAX_RELOADS: 2", "needs a VEHICLES_RELOAD_DEPOT_SECTION")]
    public void A_mistake_is_refused_with_its_cause(string more, string message) =>
        Assert.Contains(message, Texts.Refusal(With(more)));

    private static string With(string more) => Examples.Vrplib.With("EOF", more);
}
