namespace SomCluster.Routing.Checking;

/// <summary>What is served whole or not at all: one stop, or the two ends of a shipment.</summary>
/// <param name="Stops">In the order of their service.</param>
/// <param name="Shipment">The shipment, if it is one.</param>
internal readonly record struct Errand(int[] Stops, Shipment? Shipment)
{
    public static Errand At(Problem problem, int stop) => problem.ShipmentAt(stop) is { } shipment
        ? new Errand([shipment.Pickup, shipment.Delivery], shipment)
        : new Errand([stop], null);

    /// <summary>"stop a", or "shipment s from stop a to stop b".</summary>
    public string Name(Problem problem) => Shipment is null
        ? Labels.Place(problem, Stops[0])
        : $"{(Shipment.Id.Length > 0 ? $"shipment {Shipment.Id}" : "the shipment")} from "
            + $"{Labels.Place(problem, Stops[0])} to {Labels.Place(problem, Stops[1])}";

    /// <summary>The name, to begin a sentence.</summary>
    public string Subject(Problem problem) => Labels.Capitalised(Name(problem));

    /// <summary>The most that it puts aboard of one kind, and what that is called.</summary>
    public (double Amount, string What) Load(Problem problem, int kind) =>
        Shipment is not null ? (Shipment.Amount[kind], "load")
        : problem.Collection(Stops[0], kind) > problem.Demand(Stops[0], kind)
            ? (problem.Collection(Stops[0], kind), "collection")
        : (problem.Demand(Stops[0], kind), "demand");

    public bool FitsSkills(Problem problem, VehicleType type) =>
        EligibilityRule.HasSkills(problem, type, Stops[0])
        && (Shipment is null || EligibilityRule.HasSkills(problem, type, Stops[1]));

    public bool FitsPins(Problem problem, int type) =>
        EligibilityRule.IsAllowed(problem, type, Stops[0])
        && (Shipment is null || EligibilityRule.IsAllowed(problem, type, Stops[1]));
}
