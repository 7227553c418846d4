namespace SomCluster.Formats.Vroom;

/// <summary>Fills a problem's columns from an input's tasks.</summary>
internal sealed class VroomStops(VroomInput input, VroomPlaces places)
{
    public ProblemData ToData()
    {
        var described = input.Tasks.Any(task => task.Description != "");
        return new ProblemData
        {
            Ids =
            [
                .. places.Locations.Take(places.DepotCount)
                    .Select((depot, order) => $"depot {depot.Index ?? (long)order}"),
                .. input.Tasks.Select(task => VroomTask.StopId(task.Type, task.Id)),
            ],
            DepotCount = places.DepotCount,
            X = Array.ConvertAll(places.Points, point => point.Longitude),
            Y = Array.ConvertAll(places.Points, point => point.Latitude),
            Sites = places.Sites,
            LoadNames = ProblemBuilder.DefaultLoadNames(input.LoadKinds),
            Demands = JobLoads(job => job.Delivery),
            Collections = JobLoads(job => job.Pickup) is var loads && loads.Any(kind => kind.Max() > 0) ? loads : [],
            Shipments = [.. Shipments()],
            Opens = Column<double>(0, task => task.Windows[0].Start),
            Closes = Column(double.PositiveInfinity, task => task.Windows[^1].ToTimeWindow().Closes),
            Windows = List(SeveralWindows),
            Service = Column<double>(0, task => task.Service),
            Setup = Column<double>(0, task => task.Setup),
            CategoryTimes = [.. TimesByType()],
            Skills = List(task => VroomFleet.Skills(task.Skills)),
            Priorities = Column(0, task => (int)task.Priority),
            CarriedNames = described ? ["description"] : [],
            Carried = described ? [Column("", task => task.Description)] : [],
        };
    }

    private static TimeWindow[] SeveralWindows(VroomTask task) =>
        task.Windows.Length > 1 ? Array.ConvertAll(task.Windows, window => window.ToTimeWindow()) : [];

    /// <summary>A column, which is empty if all tasks have the usual value.</summary>
    private T[] Column<T>(T usual, Func<VroomTask, T> value)
        where T : IEquatable<T> =>
        input.Tasks.All(task => value(task).Equals(usual)) ? [] : places.Column(input, usual, value);

    private T[][] List<T>(Func<VroomTask, T[]> value) =>
        input.Tasks.All(task => value(task).Length == 0) ? [] : places.Column(input, [], value);

    private double[][] JobLoads(Func<VroomTask, uint[]> amount) =>
    [
        .. Enumerable.Range(0, input.LoadKinds)
            .Select(kind => places.Column<double>(input, 0, task => task.Type == StepType.Job ? amount(task)[kind] : 0)),
    ];

    private IEnumerable<Shipment> Shipments() =>
        from task in input.Tasks.Index()
        where task.Item.Type == StepType.Pickup
        let place = places.DepotCount + task.Index
        select new Shipment($"{task.Item.Id}", place, place + 1, VroomFleet.Loads(task.Item.Pickup));

    private IEnumerable<CategoryTimes> TimesByType() =>
        from type in input.Vehicles.Select(vehicle => vehicle.Type).Distinct()
        where input.Tasks.Any(task => task.ServicePerType.ContainsKey(type) || task.SetupPerType.ContainsKey(type))
        select new CategoryTimes(
            VroomFleet.Category(type),
            places.Column<double>(input, 0, task => task.ServicePerType.GetValueOrDefault(type, task.Service)),
            places.Column<double>(input, 0, task => task.SetupPerType.GetValueOrDefault(type, task.Setup)));
}
