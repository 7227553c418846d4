namespace SomCluster.Solvers.Segments;

/// <summary>Some of a problem's stops, with all of its depots, as a small problem of their own.</summary>
internal sealed class Excerpt
{
    /// <summary>The whole problem's place for each place here.</summary>
    private readonly int[] places;

    /// <summary>Takes the stops of these routes, in route order, and then the loose ones.</summary>
    /// <param name="whole">The whole problem.</param>
    /// <param name="routes">Routes of the whole problem.</param>
    /// <param name="loose">Stops that are on no route.</param>
    /// <param name="fleet">The types of the whole fleet, with the counts that this part may use.</param>
    /// <param name="vehicleLimit">How many vehicles it may use in all.</param>
    public Excerpt(Problem whole, Plan routes, int[] loose, VehicleType[] fleet, int vehicleLimit)
    {
        places = [.. Enumerable.Range(0, whole.DepotCount), .. routes.Routes.SelectMany(route => route.Stops), .. loose];
        var data = whole.Data;
        Problem = new Problem(data with
        {
            Ids = Pick(data.Ids),
            X = Pick(data.X),
            Y = Pick(data.Y),
            Z = Pick(data.Z),
            DistanceMatrix = PickCells(data.DistanceMatrix, whole.PlaceCount),
            TimeMatrix = PickCells(data.TimeMatrix, whole.PlaceCount),
            Demands = [.. data.Demands.Select(Pick)],
            Opens = Pick(data.Opens),
            Closes = Pick(data.Closes),
            Service = Pick(data.Service),
            Penalties = Pick(data.Penalties),
            CarriedNames = [],
            Carried = [],
            Fleet = fleet,
            VehicleLimit = vehicleLimit,
        });

        var next = whole.DepotCount;
        Plan = new Plan([.. routes.Routes.Select(route => route with { Stops = [.. route.Stops.Select(_ => next++)] })]);
    }

    public Problem Problem { get; }

    /// <summary>The routes that it was made from, in its own places.</summary>
    public Plan Plan { get; }

    /// <summary>A plan for the excerpt, in the places of the whole problem.</summary>
    public Plan InWhole(Plan plan) =>
        new([.. plan.Routes.Select(route => route with { Stops = Array.ConvertAll(route.Stops, stop => places[stop]) })]);

    private T[] Pick<T>(T[] column) => column.Length == 0 ? [] : Array.ConvertAll(places, place => column[place]);

    private double[] PickCells(double[] matrix, int size)
    {
        var cells = new double[matrix.Length == 0 ? 0 : places.Length * places.Length];
        for (var cell = 0; cell < cells.Length;)
        {
            var row = matrix.AsSpan(places[cell / places.Length] * size, size);
            foreach (var to in places)
            {
                cells[cell++] = row[to];
            }
        }

        return cells;
    }
}
