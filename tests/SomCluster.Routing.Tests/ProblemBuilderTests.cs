using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;

namespace SomCluster.Routing.Tests;

public class ProblemBuilderTests
{
    [Fact]
    public void Depots_come_first_and_every_rule_arrives()
    {
        var problem = new ProblemBuilder { Name = "day", Speed = 30, MaxVehicles = 2, Objective = Objective.Vehicles }
            .AddStop(new Place("a", 3, 4) { Demand = [2, 1], Opens = 15, Closes = 20, Service = 5 })
            .AddStop(new Place("b", 6, 8) { Penalty = 7 })
            .AddDepot(new Place("yard", 0, 0))
            .AddVehicles(new VehicleType { Name = "van", Capacity = [2, 1] })
            .Build();

        var plan = PlanChecker.Check(problem, Plan.Of([[1]]));

        Assert.Equal(("day", 2, 2, Objective.Vehicles),
            (problem.Name, problem.StopCount, problem.MaxVehicles, problem.Objective));
        Assert.Equal((true, 10 + 7), (plan.Feasible, plan.Cost));
        Assert.Equal(("van-1", 5, 25), (plan.Routes[0].Vehicle, plan.Routes[0].Departure, plan.Routes[0].Duration));
        Assert.Equal([2, 1], plan.Routes[0].Load);
    }

    [Fact]
    public void Every_rule_of_a_working_day_arrives()
    {
        var job = new Place("job", 0, 8)
        {
            Collection = [3],
            Windows = [new(100, 110), new(0, 5)],
            Setup = 2,
            Service = 50,
            ServiceByType = new Dictionary<string, double> { ["van"] = 4 },
            Release = 7,
            Skills = ["gas"],
            Vehicles = ["van"],
            Priority = 9,
        };
        var problem = new ProblemBuilder { Backhauls = Backhauls.Last }
            .AddShipment("parcel", new Place("from", 3, 0), new Place("to", 3, 4), 5)
            .AddStop(job)
            .AddDepot(new Place("yard", 0, 0))
            .AddProfile("slow", travelTime: (_, _) => 10, toll: (_, to) => to.Id == "job" ? 100 : 0)
            .AddVehicles(new() { Name = "bike" })
            .AddVehicles(new() { Name = "van", Capacity = [5], Skills = ["gas"], Profile = "slow" })
            .Build();

        var route = Assert.Single(PlanChecker.Check(problem, new Plan([new Route(1, [1, 2, 3])])).Routes);

        Assert.Equal((0, 70, 46, 120), (route.Excess, route.Departure, route.Duration, route.Cost));
        Assert.Equal([5, 0, 3], route.Steps.Select(step => step.Load[0]));
        Assert.Equal((7, 9, Backhauls.Last), (problem.Release(3), problem.Priority(3), problem.Data.Backhauls));
        Assert.Equal(["skills", "pin"],
            PlanChecker.Check(problem, Plan.Of([[1, 2, 3]])).Violations.Select(each => each.Rule));
    }

    [Fact]
    public void Places_on_the_Earth_are_kilometres_apart_at_road_speed()
    {
        var problem =
            new ProblemBuilder().AddDepot(Place.OnEarth("d", 80, 5)).AddStop(Place.OnEarth("a", 81, 5)).Build();

        Assert.Equal(111.195, problem.Distance(0, 1), 0.001);
        Assert.Equal(111.195 * 1.2, problem.TravelTime(0, 1), 0.001);
    }

    [Fact]
    public void Functions_give_the_matrices()
    {
        var builder =
            new ProblemBuilder { Distance = (from, _) => from.Id.Length, TravelTime = (_, to) => 10 * to.Id.Length };

        var problem = builder.AddDepot(new Place("yard")).AddStop(new Place("a")).Build();

        Assert.Equal((4, 1, 10), (problem.Distance(0, 1), problem.Distance(1, 0), problem.TravelTime(0, 1)));
    }

    [Fact]
    public void Later_changes_do_not_reach_a_built_problem()
    {
        double[] load = [5];
        var builder = Yard().AddStop(new Place("a", 1, 1) { Demand = load })
            .AddVehicles(new() { Capacity = load, Breaks = [new() { MaxLoad = load }] });
        var problem = builder.Build();

        load[0] = 1;
        builder.AddStop(new Place("b", 2, 2));

        Assert.Equal((1, 5, 5), (problem.StopCount, problem.Demand(1), problem.Fleet[0].Capacity[0]));
        Assert.Equal([5], problem.Fleet[0].Breaks[0].MaxLoad);
    }

    [Fact]
    public void Mistakes_are_refused_with_their_cause()
    {
        static void Refused(string cause, ProblemBuilder builder) =>
            Assert.Contains(cause, Assert.Throws<InputException>(builder.Build).Message);

        Refused("needs a depot", new ProblemBuilder());
        Refused("different kinds of coordinates", Yard().AddStop(Place.OnEarth("a", 1, 1)));
        Refused("Depot 'b' has a demand", Yard().AddDepot(new Place("b", 1, 1) { Demand = [1] }));
        Refused("Stop 'b' has 2 kinds",
            Yard().AddStop(new("a", 1, 1) { Demand = [1] }).AddStop(new("b", 1, 1) { Demand = [1, 1] }));
        Refused("Depot 'b' has skills", Yard().AddDepot(new Place("b", 1, 1) { Skills = ["gas"] }));
        Refused("Stop 'a' has 2 kinds",
            Yard().AddStop(new("b", 1, 1) { Demand = [1] }).AddStop(new("a", 1, 1) { Collection = [1, 1] }));
        Refused("names the vehicle type 'van'", Yard().AddStop(new("a", 1, 1) { Vehicles = ["van"] }));
        Refused("has a time for 'van'",
            Yard().AddStop(new("a", 1, 1) { SetupByType = new Dictionary<string, double> { ["van"] = 1 } }));
        Refused("Windows beside", Yard().AddStop(new("a", 1, 1) { Opens = 1, Windows = [new(1, 2)] }));
        Refused("not overlap", Yard().AddStop(new("a", 1, 1) { Windows = [new(1, 9), new(2, 3)] }));
        Refused("used twice", Yard().AddStop(new Place("yard", 1, 1)));
    }

    private static ProblemBuilder Yard() => new ProblemBuilder().AddDepot(new Place("yard", 0, 0));
}
