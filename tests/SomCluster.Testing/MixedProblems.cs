namespace SomCluster.Testing;

/// <summary>Seeded problems in which each rule is on or off by chance.</summary>
internal sealed class MixedProblems
{
    public const Features EveryRule = ~Features.None;

    /// <summary>Loads, windows, limits, fleets and matrices, and none of the rules of a working day.</summary>
    public const Features BasicRules = Features.Collections - 1;

    private const double None = double.PositiveInfinity;
    private static readonly string[] SkillNames = ["gas", "ladder"];

    private readonly Random random;
    private readonly Features rules;
    private readonly int depots;
    private readonly int places;
    private readonly int loads;
    private readonly int types;

    /// <summary>How many times as many vehicles it has as a tiny problem.</summary>
    private readonly int size;

    private MixedProblems(int seed, int stops, Features allowed)
    {
        random = new Random(seed);
        rules = Enum.GetValues<Features>().Where(rule => Chance(Odds(rule))).Aggregate(Features.None, (a, b) => a | b);
        rules &= allowed;
        depots = Has(Features.SeveralDepots) ? 2 : 1;
        places = depots + (stops > 0 ? stops : random.Next(1, 8));
        loads = !Has(Features.Capacity) ? 0 : Has(Features.SeveralLoads) ? 2 : 1;
        types = Has(Features.MixedFleet) ? random.Next(2, 4) : 1;
        size = 1 + stops / 6;
    }

    /// <param name="seed">The same seed gives the same problem.</param>
    /// <param name="stops">How many stops, or 0 for 1 to 7.</param>
    /// <param name="allowed">
    /// The rules that it may have. A matrix needs <see cref="Features.OneWayDistances"/>, and whatever is set by the
    /// clock needs <see cref="Features.TimeWindows"/>.
    /// </param>
    /// <param name="anyUnits">Whether its numbers may be anywhere from 0.001 to billions.</param>
    public static Problem Make(int seed, int stops = 0, Features allowed = BasicRules, bool anyUnits = false)
    {
        var maker = new MixedProblems(seed, stops, allowed);
        var data = maker.WithShipments(maker.WithTimes(maker.WithRoads(maker.Day())));
        return (anyUnits ? OtherUnits.Draw(maker.random).Convert(data) : data).Build();
    }

    private static double Odds(Features rule) => rule switch
    {
        Features.Capacity => 0.75,
        Features.TimeWindows or Features.MixedFleet or Features.VehicleCosts => 0.6,
        Features.OptionalStops or Features.SeveralWindows => 0.5,
        Features.OneWayDistances or Features.SeveralDepots or Features.SeveralLoads or Features.Backhauls => 0.4,
        Features.Skills or Features.Pins or Features.StopLimit or Features.DrivingLimit or Features.OpenStarts => 0.2,
        _ => 0.3,
    };

    private ProblemData Day()
    {
        var objective = (Objective)Math.Max(0, random.Next(-2, 3));
        var (collects, optional) = (Has(Features.Collections) && loads > 0, Has(Features.OptionalStops));
        var collecting = AtStops(() => collects && Chance(0.4));
        double[][] Loads(Func<int, bool> has) =>
            Many(loads, _ => Many(places, place => place >= depots && has(place) ? random.Next(10) : 0.0));
        var penalised = optional && objective != Objective.Longest && Chance(0.6);
        return new ProblemData
        {
            Ids = Many(places, place => $"{place}"),
            DepotCount = depots,
            LoadNames = Many(loads, kind => $"load{kind}"),
            Demands = Loads(place => !collecting[place] || Chance(0.3)),
            Collections = collects ? Loads(place => collecting[place]) : [],
            Backhauls = collects && Has(Features.Backhauls) ? (Backhauls)random.Next(1, 3) : Backhauls.Anywhere,
            Skills = Has(Features.Skills) ? Many(places, place => place < depots ? [] : Some(SkillNames, 0.2)) : [],
            Pins = Has(Features.Pins)
                ? Many(places, place => place < depots ? [] : Some(Many(types, t => t), 0.2)) : [],
            Priorities = optional && Has(Features.Priorities) ? AtStops(() => Chance(0.5) ? random.Next(6) : 0) : [],
            Penalties = penalised ? Many(places, _ => Sometimes(Chance(0.5), 0, 200)) : [],
            Fleet = Many(types, Type),
            VehicleLimit = Chance(0.2) ? size * random.Next(1, 4) : VehicleType.Unlimited,
            Objective = objective,
            AllowUnserved = optional && (!penalised || Chance(0.4)),
        };
    }

    private ProblemData WithRoads(ProblemData data)
    {
        var sites = Many(places, place => Has(Features.Setups) && Chance(0.3) ? random.Next(place + 1) : place);
        var (x, y) = (Many(places, _ => (double)random.Next(100)), Many(places, _ => (double)random.Next(100)));
        var (tabled, chained) = (Has(Features.OneWayDistances), Chance(0.6));
        var chains = chained ? Chains() : [];
        double[] Matrix(double chance, int divisor = 1) =>
            tabled && Chance(chance) ? Many(places * places, cell => Leg(cell, divisor)) : [];
        double Leg(int cell, int divisor) =>
            sites[cell / places] == sites[cell % places] ? 0
            : chains.Contains(cell) ? random.Next(1, 10)
            : Has(Features.MissingRoads) && Chance(0.1) ? None
            : random.Next(chained ? 40 : 5, chained ? 150 : 90) / divisor;
        var placed = !tabled || !Has(Features.NoCoordinates);
        return data with
        {
            X = placed ? Many(places, place => x[sites[place]]) : [],
            Y = placed ? Many(places, place => y[sites[place]]) : [],
            Rounding = (Rounding)random.Next(3),
            DistanceMatrix = Matrix(1),
            TimeMatrix = Matrix(0.5),
            Profiles = Has(Features.Profiles)
                ? [new("own") { DistanceMatrix = Matrix(0.6), TimeMatrix = Matrix(0.6), CostMatrix = Matrix(0.4, 3) }]
                : [],
        };
    }

    /// <summary>The cells of a few rounds from a depot through the stops, which will be the only short legs.</summary>
    private HashSet<int> Chains()
    {
        var (cells, at) = (new HashSet<int>(), random.Next(depots));
        foreach (var stop in Enumerable.Range(depots, places - depots).OrderBy(_ => random.Next()).ToList())
        {
            cells.Add(at * places + stop);
            at = Chance(0.25) ? random.Next(depots) : stop;
            cells.Add(stop * places + at);
        }

        cells.Add(at * places + random.Next(depots));
        return cells;
    }

    private ProblemData WithTimes(ProblemData data)
    {
        var timed = Has(Features.TimeWindows);
        var windows = Many(places, place => place < depots ? [new TimeWindow(Chance(0.2) ? random.Next(30) : 0, 500)]
            : Has(Features.SeveralWindows) && Chance(0.5) ? Windows(random.Next(2, 4), 100, 0, 60)
            : Chance(0.2) ? [new TimeWindow(0, None)]
            : Windows(1, 150, 40, 250));
        double[] Times(bool given, int most) => given ? AtStops(() => (double)random.Next(most)) : [];
        var windowed = timed && Chance(0.85);
        return data with
        {
            Opens = windowed ? [.. windows.Select(own => own[0].Opens)] : [],
            Closes = windowed ? [.. windows.Select(own => own[^1].Closes)] : [],
            Windows =
                windowed && Has(Features.SeveralWindows) ? [.. windows.Select(own => own.Length > 1 ? own : [])] : [],
            Service = Times(Chance(0.5), 15),
            Setup = Times(Has(Features.Setups), 20),
            CategoryTimes = Has(Features.CategoryTimes)
                ? [new CategoryTimes("slow", Times(true, 40), Times(Has(Features.Setups) && Chance(0.5), 30))]
                : [],
            Release = timed && Has(Features.ReleaseTimes) ? AtStops(() => Chance(0.4) ? random.Next(120) : 0.0) : [],
        };
    }

    /// <summary>Pairs some of the stops, and takes from them what the end of a shipment may not have.</summary>
    private ProblemData WithShipments(ProblemData data)
    {
        var stops = Enumerable.Range(depots, places - depots).OrderBy(_ => random.Next()).ToList();
        var share = Has(Features.Shipments) ? 0.4 + random.NextDouble() : 0;
        var shipments = new List<Shipment>();
        foreach (var pair in stops.Chunk(2).Where(pair => pair.Length == 2 && Chance(share)))
        {
            int[] ends = data.Opens.Length > 0 && Chance(0.8) ? [.. pair.OrderBy(end => data.Opens[end])] : pair;
            shipments.Add(
                new Shipment($"s{shipments.Count}", ends[0], ends[1], Many(loads, _ => (double)random.Next(12))));
            foreach (var column in data.Demands.Concat(data.Collections))
            {
                column[ends[0]] = column[ends[1]] = 0;
            }

            if (data.Penalties.Length > 0)
            {
                data.Penalties[ends[1]] = Sometimes(double.IsFinite(data.Penalties[ends[0]]), 0, 200);
            }
        }

        return data with { Shipments = [.. shipments] };
    }

    private VehicleType Type(int index)
    {
        var (timed, reloads) = (Has(Features.TimeWindows), Often(Features.Reloads));
        var start = random.Next(depots);
        double Rate(Features rule, int most) => Has(rule) && Chance(0.5) ? random.Next(most) : 0;
        return new VehicleType
        {
            Count = reloads ? size : Chance(0.2) ? VehicleType.Unlimited : size * random.Next(1, 4),
            Capacity = Many(loads, _ => (double)random.Next(8, reloads ? 16 : 30)),
            FixedCost = Rate(Features.VehicleCosts, 100),
            CostPerDistance = Often(Features.VehicleCosts) ? random.Next(Has(Features.TimeCosts) ? 0 : 1, 7) / 2.0 : 1,
            CostPerDrivingHour = Rate(Features.TimeCosts, 90),
            CostPerServiceHour = Rate(Features.TimeCosts, 90),
            CostPerHour = Rate(Features.TimeCosts, 90),
            ShiftStart = Chance(0.2) ? random.Next(60) : 0,
            ShiftEnd = Sometimes(timed && Chance(0.3), 200, 450),
            MaxDuration = Sometimes(Often(Features.DurationLimit), 100, 350),
            MaxDistance = Sometimes(Often(Features.DistanceLimit), Has(Features.OneWayDistances) ? 30 : 120, 300),
            MaxDrivingTime = Sometimes(Often(Features.DrivingLimit), Has(Features.OneWayDistances) ? 30 : 120, 300),
            MaxStops = Often(Features.StopLimit) ? random.Next(1, 6) : VehicleType.Unlimited,
            Start = start,
            End = Has(Features.OpenRoutes) && Chance(0.6) ? random.Next(depots) : null,
            Open = Has(Features.OpenRoutes) && Chance(0.5),
            OpenStart = Often(Features.OpenStarts),
            Skills = Has(Features.Skills) ? Some(SkillNames, index == 0 ? 0.9 : 0.5) : [],
            Breaks = Often(Features.Breaks) ? Many(Chance(0.3) ? 2 : 1, Break) : [],
            MaxReloads = reloads ? random.Next(1, 3) : 0,
            ReloadTime = reloads && Chance(0.7) ? random.Next(25) : 0,
            ReloadDepots = reloads && Chance(0.5) ? Some(Many(depots, depot => depot), 0.6) : [],
            Profile = Has(Features.Profiles) && Chance(0.5) ? "own" : "",
            SpeedFactor = Often(Features.Profiles) ? random.Next(3, 9) / 4.0 : 1,
            Category = Often(Features.CategoryTimes) ? "slow" : "",
        };
    }

    private DriverBreak Break(int order) => new()
    {
        Duration = random.Next(30),
        Windows = Has(Features.TimeWindows) && Chance(0.85)
            ? [.. Windows(random.Next(1, 3), 100, 0, 60)
                .Select(w => new TimeWindow(w.Opens + 90 * order, w.Closes + 90 * order))]
            : [],
        MaxLoad = Chance(0.25) ? Many(loads, _ => (double)random.Next(10)) : [],
    };

    private TimeWindow[] Windows(int count, int longestGap, int narrowest, int widest)
    {
        var time = 0;
        return Many(count,
            _ => new TimeWindow(time += random.Next(longestGap), time += random.Next(narrowest, widest)));
    }

    private static T[] Many<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];

    private T[] AtStops<T>(Func<T> make) => Many(places, place => place < depots ? default : make());

    private T[] Some<T>(T[] all, double chance) => [.. all.Where(_ => Chance(chance))];

    private bool Has(Features rule) => (rules & rule) != 0;

    private bool Often(Features rule) => Has(rule) && Chance(0.7);

    private bool Chance(double chance) => random.NextDouble() < chance;

    private double Sometimes(bool given, int least, int most) => given ? random.Next(least, most) : None;
}
