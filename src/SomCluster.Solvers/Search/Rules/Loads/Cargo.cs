using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>What each place hands over and takes, and each vehicle holds, of four kinds of load at once.</summary>
internal sealed class Cargo
{
    public const int Kinds = 4;

    private readonly int firstKind;

    private Cargo(SearchModel model, int firstKind)
    {
        var problem = model.Problem;
        this.firstKind = firstKind;
        Places = new Call[problem.PlaceCount + 1];
        foreach (var stop in problem.Stops)
        {
            var shipment = problem.ShipmentAt(stop);
            var demand = Lanes(problem, kind => problem.Demand(stop, kind));
            var collection = Lanes(problem, kind => problem.Collection(stop, kind));
            var shipped = Lanes(problem, kind => shipment?.Amount[kind] ?? 0);
            Places[stop] = new Call(demand, collection, shipment?.Delivery == stop ? -shipped : shipped);
        }

        (Delivers, Collects) = (Places.Any(call => call.Demand != default), problem.Has(Features.Collections));
        Changes = Array.ConvertAll(Places, call => call.Collection - call.Demand + call.Shipped);
        Capacities = Array.ConvertAll(model.Vehicles, vehicle => Limit(problem, vehicle.Type.Capacity));
    }

    public Call[] Places { get; }

    /// <summary>What each place does to the load.</summary>
    public Vector256<double>[] Changes { get; }

    /// <summary>Whether any stop has a demand.</summary>
    public bool Delivers { get; }

    public bool Collects { get; }

    /// <summary>By <see cref="Vehicle.Index"/>.</summary>
    public Vector256<double>[] Capacities { get; }

    /// <summary>One for every four of the problem's kinds of load.</summary>
    public static Cargo[] Of(SearchModel model) =>
        [.. Enumerable.Range(0, (model.Problem.LoadKinds + Kinds - 1) / Kinds).Select(at => new Cargo(model, at * Kinds))];

    /// <summary>These kinds' part of a limit on all kinds, which is empty where there is none.</summary>
    public Vector256<double> Limit(Problem problem, IReadOnlyList<double> limit) =>
        Lanes(problem, kind => limit.Count == 0 ? double.PositiveInfinity : Vehicle.Slack(limit[kind]));

    private Vector256<double> Lanes(Problem problem, Func<int, double> amount)
    {
        double Lane(int lane) => firstKind + lane < problem.LoadKinds ? amount(firstKind + lane) : 0;
        return Vector256.Create(Lane(0), Lane(1), Lane(2), Lane(3));
    }

    /// <param name="Demand">What rides to the place from the trip's depot.</param>
    /// <param name="Collection">What rides from it to the trip's end.</param>
    /// <param name="Shipped">What a pickup loads; for a delivery, the negative.</param>
    internal readonly record struct Call(Vector256<double> Demand, Vector256<double> Collection, Vector256<double> Shipped);
}
