namespace SomCluster.Testing;

/// <summary>
/// Seeded days on a square of 60 km that have the chosen rules, each loose enough that there is a plan. A rule brings
/// along what it cannot be said without, such as a second vehicle type for pins.
/// </summary>
internal static class WorkingDays
{
    private const double Never = double.PositiveInfinity;

    /// <summary>All rules that leave the places their coordinates.</summary>
    public static Features EveryRule { get; } =
        Enum.GetValues<Features>().Aggregate((all, rule) => all | rule) & ~Features.NoCoordinates;

    public static ProblemData Of(int stops, Features rules, int seed = 1)
    {
        var random = new Random(seed);
        var depots = rules.HasFlag(Features.SeveralDepots) ? 3 : 1;

        // Every seventh place shares the address of the one before it.
        var points = new List<(double, double)>();
        while (points.Count < depots + stops)
        {
            points.Add(points.Count % 7 == 6 ? points[^1] : (random.Next(600) / 10.0, random.Next(600) / 10.0));
        }

        var data = Problems.At([.. points]) with { DepotCount = depots };
        return WithRoads(WithFleet(WithTimes(WithLoads(data, rules, random), rules, random), rules), rules, random);
    }

    private static ProblemData WithLoads(ProblemData data, Features rules, Random random)
    {
        const Features Loads = Features.Capacity | Features.Collections | Features.Backhauls | Features.Reloads;
        var kinds = rules.HasFlag(Features.SeveralLoads) ? 2 : (rules & Loads) != 0 ? 1 : 0;
        var paired = rules.HasFlag(Features.Shipments) ? (data.Ids.Length - data.DepotCount) / 6 * 2 : 0;
        var firstPaired = data.Ids.Length - paired;
        bool Collects(int place) => rules.HasFlag(Features.Collections) && place % 4 == 0;
        double[] Amounts(Func<int, bool> has) =>
            Column(data, place => place < firstPaired && has(place) ? random.Next(1, 10) : 0.0, 0);
        return data with
        {
            LoadNames = [.. Enumerable.Range(1, kinds).Select(kind => $"load {kind}")],
            Demands = [.. Enumerable.Range(0, kinds).Select(_ => Amounts(place => !Collects(place)))],
            Collections = rules.HasFlag(Features.Collections)
                ? [.. Enumerable.Range(0, kinds).Select(_ => Amounts(Collects))]
                : [],
            Backhauls = rules.HasFlag(Features.Backhauls) ? Backhauls.Last : Backhauls.Anywhere,
            Shipments = [.. Enumerable.Range(0, paired / 2).Select(pair => new Shipment(
                $"s{pair}", firstPaired + 2 * pair, firstPaired + 2 * pair + 1, [.. Enumerable.Repeat(4.0, kinds)]))],
            Penalties = rules.HasFlag(Features.OptionalStops)
                ? Column(data, place => place < firstPaired && place % 9 == 0 ? 25 : Never, Never)
                : [],
            Priorities = rules.HasFlag(Features.Priorities) ? Column(data, place => place % 9 == 4 ? 5 : 0, 0) : [],
            Skills = rules.HasFlag(Features.Skills)
                ? Column<string[]>(data, place => place % 5 == 0 ? ["gas"] : [], [])
                : [],
            Pins = rules.HasFlag(Features.Pins)
                ? Column<int[]>(data, place => place < firstPaired && place % 10 == 1 ? [2] : [], [])
                : [],
        };
    }

    private static ProblemData WithTimes(ProblemData data, Features rules, Random random)
    {
        var timed = (rules & (Features.TimeWindows | Features.SeveralWindows)) != 0;
        var opens = Column(data, _ => 30.0 * random.Next(8), 0);
        TimeWindow[] TwoWindows(int place) =>
            [new(opens[place], opens[place] + 90), new(opens[place] + 200, opens[place] + 420)];
        return data with
        {
            Service = Column(data, _ => 5.0, 0),
            Opens = timed ? opens : [],
            Closes = timed ? Column(data, place => opens[place] + 420, 1200) : [],
            Windows = rules.HasFlag(Features.SeveralWindows)
                ? Column(data, place => place % 3 == 0 ? TwoWindows(place) : [], [])
                : [],
            Setup = rules.HasFlag(Features.Setups) ? Column(data, place => 1.0 + place % 4, 0) : [],
            Release = rules.HasFlag(Features.ReleaseTimes) ? Column(data, place => 20.0 * (place % 4), 0) : [],
            CategoryTimes = rules.HasFlag(Features.CategoryTimes) ? [new("van", Column(data, _ => 8.0, 0), [])] : [],
        };
    }

    private static ProblemData WithFleet(ProblemData data, Features rules)
    {
        T If<T>(Features rule, T with, T without) => rules.HasFlag(rule) ? with : without;
        var lunch = new DriverBreak { Name = "lunch", Duration = 30, Windows = [new(200, 400)] };
        var van = new VehicleType
        {
            Name = "van",
            Capacity = [.. data.LoadNames.Select(_ => 30.0)],
            FixedCost = If(Features.VehicleCosts, 40, 0),
            CostPerHour = If(Features.TimeCosts, 12, 0),
            CostPerDrivingHour = If(Features.TimeCosts, 6, 0),
            CostPerServiceHour = If(Features.TimeCosts, 3, 0),
            MaxDuration = If(Features.DurationLimit, 600, Never),
            MaxDistance = If(Features.DistanceLimit, 400, Never),
            MaxDrivingTime = If(Features.DrivingLimit, 380, Never),
            MaxStops = If(Features.StopLimit, 14, VehicleType.Unlimited),
            Open = rules.HasFlag(Features.OpenRoutes),
            OpenStart = rules.HasFlag(Features.OpenStarts),
            SpeedFactor = If(Features.Profiles, 1.25, 1),
            Skills = If<string[]>(Features.Skills, ["gas"], []),
            Breaks = If<DriverBreak[]>(Features.Breaks, [lunch], []),
            MaxReloads = If(Features.Reloads, 2, 0),
            ReloadTime = If(Features.Reloads, 10, 0),
        };
        var last = data.DepotCount - 1;
        var truck = van with
        {
            Name = "truck",
            Count = data.Ids.Length,
            Start = last / 2,
            Open = false,
            OpenStart = false,
            Skills = [],
            Profile = If(Features.Profiles, "heavy", ""),
            ReloadDepots = If<int[]>(Features.Reloads, [last], []),
        };
        var bike = truck with { Name = "bike", Start = last, End = 0, Profile = "", ReloadDepots = [] };
        return data with { Fleet = (rules & (Features.MixedFleet | Features.Pins)) != 0 ? [van, truck, bike] : [van] };
    }

    private static ProblemData WithRoads(ProblemData data, Features rules, Random random)
    {
        var size = data.Ids.Length;
        double[] Matrix(Func<double, double> leg) => [.. Enumerable.Range(0, size * size).Select(cell =>
            leg(double.Hypot(data.X[cell / size] - data.X[cell % size], data.Y[cell / size] - data.Y[cell % size])))];
        if (data.Fleet.Any(type => type.Profile == "heavy"))
        {
            var heavy = new Profile("heavy") { TimeMatrix = Matrix(km => 1.2 * km), CostMatrix = Matrix(km => km / 10) };
            data = data with { Profiles = [heavy] };
        }

        if ((rules & (Features.OneWayDistances | Features.MissingRoads | Features.NoCoordinates)) == 0)
        {
            return data;
        }

        var roads = Matrix(km => rules.HasFlag(Features.OneWayDistances) ? km * (1 + random.NextDouble() / 3) : km);
        if (rules.HasFlag(Features.MissingRoads))
        {
            var (one, other) = (data.DepotCount, data.DepotCount + 1);
            roads[one * size + other] = roads[other * size + one] = Never;
        }

        data = data with { DistanceMatrix = roads };
        return rules.HasFlag(Features.NoCoordinates) ? data with { X = [], Y = [] } : data;
    }

    private static T[] Column<T>(ProblemData data, Func<int, T> atStop, T atDepot) =>
        [.. data.Ids.Select((_, place) => place < data.DepotCount ? atDepot : atStop(place))];
}
