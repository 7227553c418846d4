using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Repairs;

namespace SomCluster.Solvers.Tests;

/// <summary>
/// Matrices on which the way by other stops is far shorter than the direct leg, too large to try every plan.
/// </summary>
public class ShortcutTests
{
    private const int Rounds = 3;
    private const int StopsEach = 12;
    private const int Places = 1 + Rounds * StopsEach;
    private const double ShortLeg = 5;
    private const double RoundLength = ShortLeg * (StopsEach + 1);

    private static readonly SolveOptions Quick = new() { Iterations = 20_000 };

    [Theory]
    [InlineData("distance")]
    [InlineData("duration")]
    [InlineData("driving")]
    [InlineData("shift")]
    [InlineData("windows")]
    [InlineData("unserved")]
    [InlineData("penalties")]
    [InlineData("missing roads")]
    public void EveryStopIsServedAlongTheOnlyShortRounds(string rule)
    {
        for (var seed = 0; seed < 5; seed++)
        {
            var (data, _) = Planted(seed);
            var van = new VehicleType { Count = Rounds };
            data = rule switch
            {
                "distance" => data with { Fleet = [van with { MaxDistance = RoundLength }] },
                "duration" => data with { Fleet = [van with { MaxDuration = RoundLength }] },
                "driving" => data with { Fleet = [van with { MaxDrivingTime = RoundLength }] },
                "shift" => data with { Fleet = [van with { ShiftEnd = RoundLength }] },
                "windows" => data with { Closes = Column(RoundLength) },
                "unserved" => data with { Fleet = [van with { MaxDuration = RoundLength }], AllowUnserved = true },
                "penalties" => data with { Penalties = Column(20) },
                _ => data with
                {
                    DistanceMatrix = [.. data.DistanceMatrix.Select(leg => leg > ShortLeg ? double.PositiveInfinity : leg)],
                    AllowUnserved = true,
                },
            };

            var plan = Inline.Solve(data.Build(), Quick).Plan;

            Assert.Equal((true, 0, Rounds * RoundLength), (plan.Feasible, plan.UnservedPlaces.Length, plan.Cost));
        }
    }

    [Fact]
    public void ShipmentsAreCarriedAlongThem()
    {
        var (data, rounds) = Planted(1);
        Shipment[] shipments = [.. rounds.SelectMany(round => Enumerable.Range(0, 4).Select(at =>
            new Shipment("", round[at], round[at + 6], [])))];
        var problem = (data with { Shipments = shipments, Fleet = [new() { MaxDistance = RoundLength }] }).Build();

        var plan = Inline.Solve(problem, Quick).Plan;

        Assert.Equal((true, Rounds * RoundLength), (plan.Feasible, plan.Cost));
    }

    [Fact]
    public void MendingARouteKeepsTheStopsThatLeadHome()
    {
        var (data, rounds) = Planted(2);
        var problem = (data with { Fleet = [new() { Count = 1, MaxDistance = RoundLength }], AllowUnserved = true }).Build();
        int[] strayed = [.. rounds[0][..5], rounds[1][3], .. rounds[0][5..]];

        var mended = Mending.Of(problem, Plan.Of([strayed]), new Rng(1));

        Assert.Equal(rounds[0], Assert.Single(mended.Routes).Stops);
        Assert.True(PlanChecker.Check(problem, mended).Feasible);
    }

    private static double[] Column(double value) => [.. Enumerable.Repeat(value, Places)];

    /// <summary>Rounds of short legs from the depot and back. Every other leg is longer than a whole round.</summary>
    private static (ProblemData Data, int[][] Rounds) Planted(int seed)
    {
        var random = new Random(seed);
        int[][] rounds = [.. Enumerable.Range(1, Places - 1).OrderBy(_ => random.Next()).Chunk(StopsEach)];
        double[] matrix = [.. Enumerable.Range(0, Places * Places)
            .Select(cell => cell % (Places + 1) == 0 ? 0.0 : random.Next(70, 200))];
        foreach (var (from, to) in rounds.SelectMany(round => round.Prepend(0).Zip(round.Append(0))))
        {
            matrix[from * Places + to] = ShortLeg;
        }

        string[] ids = [.. Enumerable.Range(0, Places).Select(place => $"{place}")];
        return (new ProblemData { Ids = ids, DistanceMatrix = matrix }, rounds);
    }
}
