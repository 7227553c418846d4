using System.Collections.ObjectModel;
using SomCluster.Formats.Json;

namespace SomCluster.Formats.Vroom;

/// <summary>Reads the jobs and shipments, and finds them by their ids.</summary>
internal sealed class TaskReader(int loadKinds, StrayKeys strays)
{
    private const uint HighestPriority = 100;

    private readonly uint[] nothing = new uint[loadKinds];
    private readonly Dictionary<(StepType, ulong), int> indexes = [];

    public List<VroomTask> Tasks { get; } = [];

    public int? Find(StepType type, ulong id) => indexes.TryGetValue((type, id), out var index) ? index : null;

    public void ReadJob(JsonPart part)
    {
        var job = new VroomObject(part, "job");
        var (delivery, pickup) = (job.Amount("delivery", loadKinds), job.Amount("pickup", loadKinds));

        // The older 'amount' is a delivery, and counts only where neither of the newer keys stands.
        var amount = delivery is null && pickup is null ? job.Amount("amount", loadKinds) : null;
        Add(job, StepType.Job, job, delivery ?? amount ?? nothing, pickup ?? nothing);
    }

    public void ReadShipment(JsonPart part)
    {
        var shipment = new VroomObject(part, "shipment");
        var amount = shipment.Amount("amount", loadKinds) ?? nothing;
        Add(new VroomObject(shipment.Required("pickup"), "pickup"), StepType.Pickup, shipment, nothing, amount);
        Add(new VroomObject(shipment.Required("delivery"), "delivery"), StepType.Delivery, shipment, amount, nothing);
        shipment.Close(strays);
    }

    private static IReadOnlyDictionary<string, uint> PerType(VroomObject task, string key)
    {
        if (task[key] is not { } part)
        {
            return ReadOnlyDictionary<string, uint>.Empty;
        }

        var times = part.Members().DistinctBy(time => time.Key).ToDictionary(time => time.Key, VroomValues.Whole);
        return times.ContainsKey("") ? throw part.Error($"'{key}' of {task.Name} has a type with no name.") : times;
    }

    /// <summary>Adds a task. Its skills and priority stand in its owner: the job itself, or the shipment.</summary>
    private void Add(VroomObject task, StepType type, VroomObject owner, uint[] delivery, uint[] pickup)
    {
        if (!indexes.TryAdd((type, task.Id), Tasks.Count))
        {
            throw task.Error($"Duplicate {type.Word()} id: {task.Id}. Give each {type.Word()} its own.");
        }

        var location = task.Location("location")
            ?? throw task.Error($"There is no 'location' or 'location_index' in {task.Name}.");
        var priority = owner["priority"]?.Whole(HighestPriority, $"a whole number from 0 to {HighestPriority}");
        Tasks.Add(new VroomTask(type, task.Id, location)
        {
            Description = task.Text("description"),
            Setup = task["setup"]?.Whole() ?? 0,
            Service = task["service"]?.Whole() ?? 0,
            SetupPerType = PerType(task, "setup_per_type"),
            ServicePerType = PerType(task, "service_per_type"),
            Windows = task.Windows(),
            Delivery = delivery,
            Pickup = pickup,
            Skills = [.. (owner["skills"]?.Wholes() ?? []).Distinct()],
            Priority = (uint)(priority ?? 0),
        });
        task.Close(strays);
    }
}
