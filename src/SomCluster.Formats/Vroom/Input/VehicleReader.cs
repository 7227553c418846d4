using SomCluster.Formats.Json;

namespace SomCluster.Formats.Vroom;

/// <summary>Reads the vehicles, with their breaks and steps.</summary>
internal sealed class VehicleReader(int loadKinds, TaskReader tasks, StrayKeys strays)
{
    private const double HighestSpeedFactor = 5;

    private readonly HashSet<int> planned = [];

    public VroomVehicle Read(JsonPart part)
    {
        var json = new VroomObject(part, "vehicle");
        var vehicle = new VroomVehicle(json.Id, json.Location("start"), json.Location("end"))
        {
            Description = json.Text("description"),
            Profile = json.Text("profile") is { Length: > 0 } profile ? profile : VroomVehicle.UsualProfile,
            Type = json.Text("type"),
            Capacity = json.Amount("capacity", loadKinds) ?? [],
            Skills = [.. (json["skills"]?.Wholes() ?? []).Distinct()],
            Shift = json["time_window"]?.Window() ?? VroomWindow.Always,
            Breaks = [.. (json["breaks"]?.Items() ?? []).Select(ReadBreak).OrderBy(FirstWindow)],
            SpeedFactor = json["speed_factor"]?.Open().Number() ?? 1,
            MaxTasks = json["max_tasks"]?.Whole(),
            MaxTravelTime = json["max_travel_time"]?.Whole(),
            MaxDistance = json["max_distance"]?.Whole(),
        };
        if (Fault(vehicle) is { } fault)
        {
            throw json.Error($"Vehicle {vehicle.Id} {fault}.");
        }

        vehicle = json["costs"] is { } costs ? WithCosts(vehicle, new VroomObject(costs, "cost object")) : vehicle;
        vehicle = vehicle with { Steps = ReadSteps(json["steps"]?.Items() ?? [], vehicle) };
        json.Close(strays);
        return vehicle;
    }

    private static (uint, uint) FirstWindow(VroomBreak rest) => (rest.Windows[0].Start, rest.Windows[0].End);

    private string? Fault(VroomVehicle vehicle) => vehicle switch
    {
        { Start: null, End: null } => "needs a start or an end",
        { SpeedFactor: not (> 0 and <= HighestSpeedFactor) } =>
            $"needs a 'speed_factor' above 0 and at most {HighestSpeedFactor}",
        _ when vehicle.Capacity.Length != loadKinds => "needs a 'capacity', since the first vehicle has one",
        _ when vehicle.Breaks.CountBy(rest => rest.Id).FirstOrDefault(ids => ids.Value > 1) is { Value: > 1 } twice =>
            $"has the break id {twice.Key} twice",
        _ => null,
    };

    private VroomVehicle WithCosts(VroomVehicle vehicle, VroomObject costs)
    {
        vehicle = vehicle with
        {
            FixedCost = costs["fixed"]?.Whole() ?? 0,
            PerHour = costs["per_hour"]?.Whole() ?? VroomVehicle.UsualPerHour,
            PerTaskHour = costs["per_task_hour"]?.Whole() ?? 0,
            PerKm = costs["per_km"]?.Whole() ?? 0,
        };
        costs.Close(strays);
        return vehicle;
    }

    private VroomBreak ReadBreak(JsonPart part)
    {
        var json = new VroomObject(part, "break");
        var rest = new VroomBreak(
            json.Id,
            json.Windows(),
            json["service"]?.Whole() ?? 0,
            json.Amount("max_load", loadKinds),
            json.Text("description"));
        json.Close(strays);
        return rest;
    }

    /// <summary>The steps, with the start and the end added where they are left out.</summary>
    private VroomStep[] ReadSteps(List<JsonPart> parts, VroomVehicle vehicle)
    {
        var steps = parts.ConvertAll(part => ReadStep(new VroomObject(part, "step"), vehicle));
        foreach (var (index, step) in steps.Index())
        {
            if ((step.Type == StepType.Start && index > 0) || (step.Type == StepType.End && index < steps.Count - 1))
            {
                throw parts[index].Error($"The {step.Type.Word()} is out of place in the steps of vehicle {vehicle.Id}.");
            }
        }

        VroomStep[] start = steps is [] or [{ Type: StepType.Start }, ..] ? [] : [new(StepType.Start)];
        VroomStep[] end = steps is [] or [.., { Type: StepType.End }] ? [] : [new(StepType.End)];
        return [.. start, .. steps, .. end];
    }

    /// <summary>Other keys are passed over, so that the steps of an answer can be given back as they are.</summary>
    private VroomStep ReadStep(VroomObject json, VroomVehicle vehicle)
    {
        var type = json.Required("type").Open().Choice(StepTypes.ByWord);
        var index = type switch
        {
            StepType.Start or StepType.End => 0,
            StepType.Break => Array.FindIndex(vehicle.Breaks, rest => rest.Id == json.Id),
            _ => tasks.Find(type, json.Id) ?? -1,
        };
        if (index < 0 || (type.IsTask() && !planned.Add(index)))
        {
            throw json.Error($"The steps of vehicle {vehicle.Id} name {type.Word()} {json.Id}, which "
                + (index < 0 ? "does not exist." : "an earlier step has too."));
        }

        var at = json["service_at"]?.Whole();
        uint?[] lower = [at, json["service_after"]?.Whole()], upper = [at, json["service_before"]?.Whole()];
        return new VroomStep(type, index, lower.Max(), upper.Min());
    }
}
