namespace SomCluster.Formats.Vroom;

/// <summary>A job, or one end of a shipment.</summary>
internal sealed record VroomTask(StepType Type, ulong Id, VroomLocation Location)
{
    public string Description { get; init; } = "";

    public uint Setup { get; init; }

    public uint Service { get; init; }

    public required IReadOnlyDictionary<string, uint> SetupPerType { get; init; }

    public required IReadOnlyDictionary<string, uint> ServicePerType { get; init; }

    /// <summary>At least one, rising and with no overlap.</summary>
    public required VroomWindow[] Windows { get; init; }

    /// <summary>What is unloaded here, for each kind of load.</summary>
    public uint[] Delivery { get; init; } = [];

    /// <summary>What is loaded here.</summary>
    public uint[] Pickup { get; init; } = [];

    public uint[] Skills { get; init; } = [];

    public uint Priority { get; init; }

    /// <summary>A task's id as a stop. A job, a pickup and a delivery may have the same number.</summary>
    public static string StopId(StepType type, ulong id) => type == StepType.Job ? $"{id}" : $"{type.Word()} {id}";
}
