namespace SomCluster.Formats.Research;

/// <summary>Makes shipments of research files' rows, in which each end names the other.</summary>
/// <param name="Ids">The places' numbers in the file.</param>
/// <param name="Loads">What each place adds to the load: above 0 at a pickup, below at a delivery.</param>
/// <param name="Pickups">For a delivery the number of its pickup, and else 0.</param>
/// <param name="Deliveries">For a pickup the number of its delivery, and else 0.</param>
internal sealed record ShipmentPairs(string[] Ids, double[] Loads, double[] Pickups, double[] Deliveries)
{
    /// <param name="data">The places, in the order of <see cref="Ids"/>.</param>
    /// <param name="depots">The places that are no end of a shipment.</param>
    /// <param name="error">Words a fault in a place's row.</param>
    public ProblemData AddTo(ProblemData data, int[] depots, Func<int, string, InputException> error)
    {
        var places = Ids.Index().ToDictionary(place => place.Item, place => place.Index);
        var shipments = new List<Shipment>();
        for (var place = 0; place < Ids.Length; place++)
        {
            var isPickup = Deliveries[place] != 0;
            var other = places.GetValueOrDefault($"{Pickups[place] + Deliveries[place]}", -1);
            if ((depots.Contains(place) ? DepotFault(place) : Fault(place, other, isPickup)) is { } fault)
            {
                throw error(place, fault);
            }

            if (isPickup)
            {
                shipments.Add(new Shipment("", place, other, [Loads[place]]));
            }
        }

        return data with { LoadNames = ["load"], Demands = [new double[Ids.Length]], Shipments = [.. shipments] };
    }

    private string? DepotFault(int place) => Pickups[place] == 0 && Deliveries[place] == 0 && Loads[place] == 0
        ? null
        : $"Node {Ids[place]} is the depot, so its load, pickup and delivery must be 0.";

    private string? Fault(int place, int other, bool isPickup)
    {
        if ((Pickups[place] != 0) == isPickup)
        {
            return $"Node {Ids[place]} must name either its pickup or its delivery, and have 0 for the other.";
        }

        var (own, theirs) = isPickup ? ("pickup", "delivery") : ("delivery", "pickup");
        var names = $"Node {Ids[place]} names {Pickups[place] + Deliveries[place]} as its {theirs}";
        return other < 0 ? $"{names}, and there is no such node. A shipment needs both of its ends."
            : $"{(isPickup ? Pickups : Deliveries)[other]}" != Ids[place]
                ? $"{names}, but that node does not name {Ids[place]} as its {own}."
            : isPickup && (Loads[place] < 0 || Loads[other] != -Loads[place])
                ? $"Node {Ids[place]} picks up {Loads[place]}, and its delivery {Ids[other]} has {Loads[other]}. "
                    + "A pickup's load must be 0 or more, and its delivery's the negative of that."
            : null;
    }
}
