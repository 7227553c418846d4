namespace SomCluster.Routing.Replanning;

/// <summary>
/// The fleet of a <see cref="Remainder"/>: a type for each driver, and then each type's spare vehicles.
/// </summary>
internal sealed class RemainingFleet
{
    private readonly DayUnderWay day;
    private readonly ILookup<int, int> byWholeType;

    /// <param name="day">The day.</param>
    /// <param name="finished">The drivers who can take nothing more.</param>
    public RemainingFleet(DayUnderWay day, IReadOnlyCollection<Driver> finished)
    {
        this.day = day;
        var problem = day.Problem;
        Drivers = [.. day.Drivers.Where(driver => driver.Given.Route.Stops.Length > 0).Except(finished)
            .OrderBy(driver => !driver.Past.HasLeft)];
        Outsets = [.. Drivers.Where(driver => driver.Past.HasLeft).Select(driver => new Outset(problem, driver))];
        WholeTypes = [.. Drivers.Select(driver => driver.Type), .. Enumerable.Range(0, problem.Fleet.Length)];
        byWholeType = WholeTypes.Index().ToLookup(type => type.Item, type => type.Index);
        var used = Drivers.Concat(finished).CountBy(driver => driver.Type).ToDictionary();
        Types = [.. Drivers.Select(TypeOf), .. problem.Fleet.Select((type, index) => FromNow(type) with
        {
            Count = Less(type.Count, used.GetValueOrDefault(index)),
        })];
        Limit = Math.Max(Outsets.Length, Less(problem.Data.VehicleLimit, finished.Count));
        if (Limit == 0 || Types.All(type => type.Count == 0))
        {
            // A problem needs a vehicle, if only one that can do nothing.
            (Limit, Types) = (1, [.. Types.Select(type => type with { Count = 1, MaxStops = 0 })]);
        }

        Types = problem.Objective == Objective.Longest ? Array.ConvertAll(Types, ByDistance) : Types;
    }

    /// <summary>The drivers of the first types, those on the road first.</summary>
    public Driver[] Drivers { get; }

    /// <summary>One for each driver on the road.</summary>
    public Outset[] Outsets { get; }

    public VehicleType[] Types { get; }

    /// <summary>For each type, the one of the whole problem that it comes from.</summary>
    public int[] WholeTypes { get; }

    /// <summary>The limit on all types together.</summary>
    public int Limit { get; }

    /// <summary>The types that come from these of the whole problem.</summary>
    public int[] Among(int[] wholeTypes) => [.. wholeTypes.SelectMany(type => byWholeType[type])];

    private static int Less(int count, int used) => count == VehicleType.Unlimited ? count : Math.Max(0, count - used);

    private static VehicleType ByDistance(VehicleType type) => type with
    {
        FixedCost = 0,
        CostPerDistance = 1,
        CostPerHour = 0,
        CostPerDrivingHour = 0,
        CostPerServiceHour = 0,
    };

    private VehicleType TypeOf(Driver driver, int index)
    {
        var whole = day.Problem.Fleet[driver.Type];
        var type = driver.Past.HasLeft ? Outsets[index].TypeFrom(day.Problem.DepotCount + index) : FromNow(whole);
        return type with { Name = driver.Name, Category = whole.CategoryOrName, Count = 1 };
    }

    private VehicleType FromNow(VehicleType type) => day.Now <= type.ShiftEnd
        ? type with { ShiftStart = Math.Max(type.ShiftStart, day.Now) }
        : type with { ShiftStart = type.ShiftEnd, MaxStops = 0 };
}
