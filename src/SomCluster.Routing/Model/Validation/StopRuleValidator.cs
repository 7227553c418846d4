namespace SomCluster.Routing.Model;

/// <summary>Refuses windows, skills, pins, priorities and shipments that make no sense.</summary>
internal static class StopRuleValidator
{
    public static void Validate(ProblemData data)
    {
        var any = data.Windows.Length + data.Skills.Length + data.Pins.Length + data.Priorities.Length > 0;
        for (var place = 0; any && place < data.Ids.Length; place++)
        {
            if ((WindowError(data, place) ?? NeedError(data, place)) is { } error)
            {
                throw new InputException($"{ProblemValidator.Name(data, place)} {error}.");
            }
        }

        var (ends, ids) = (new HashSet<int>(), new HashSet<string>());
        foreach (var (index, shipment) in data.Shipments.Index())
        {
            var named = shipment.Id.Length > 0;
            var error = named && !ids.Add(shipment.Id) ? "has the id of another" : ShipmentError(data, shipment, ends);
            if (error is not null)
            {
                throw new InputException($"Shipment {(named ? $"'{shipment.Id}'" : index + 1)} {error}.");
            }
        }
    }

    /// <summary>What is wrong with a list of windows, as a sentence that lacks its subject; or null.</summary>
    public static string? WindowError(ProblemData data, IReadOnlyList<TimeWindow> windows)
    {
        string Text(TimeWindow window) =>
            $"from {TimeText.Of(data, window.Opens)} to {TimeText.Of(data, window.Closes)}";
        for (var index = 0; index < windows.Count; index++)
        {
            var window = windows[index];
            var error = window switch
            {
                { Opens: not (>= 0 and <= Limits.Magnitude) } =>
                    $"has a window that opens at {window.Opens}, which must be a number from 0 to {Limits.Magnitude:G4}",
                _ when !(window.Closes >= window.Opens) => $"has a window {Text(window)}, which closes before it opens",
                _ when index > 0 && window.Opens < windows[index - 1].Closes =>
                    $"has the windows {Text(windows[index - 1])} and {Text(window)}, which must rise and not overlap",
                _ => null,
            };
            if (error is not null)
            {
                return error;
            }
        }

        return null;
    }

    private static string? WindowError(ProblemData data, int place)
    {
        if (data.Windows.Length == 0 || data.Windows[place] is not [var first, ..] windows)
        {
            return null;
        }

        var closes = data.Closes.Length > 0 ? data.Closes[place] : double.PositiveInfinity;
        return place < data.DepotCount && windows.Length > 1 ? "has several windows, which only a stop can have"
            : WindowError(data, windows)
            ?? (first.Opens != data.Opens.ElementAtOrDefault(place) || windows[^1].Closes != closes
                ? "must open with its first window and close with its last"
                : null);
    }

    private static string? NeedError(ProblemData data, int place) => data switch
    {
        { Skills.Length: > 0 } when data.Skills[place].Any(string.IsNullOrEmpty) => "needs a skill with no name",
        { Pins.Length: > 0 } when data.Pins[place].Any(type => (uint)type >= data.Fleet.Length) =>
            "names a vehicle type that the fleet lacks",
        { Priorities.Length: > 0 } when data.Priorities[place] is < 0 or > Limits.Priority =>
            $"has the priority {data.Priorities[place]}, which must be from 0 to {Limits.Priority:N0}",
        _ => null,
    };

    private static string? ShipmentError(ProblemData data, Shipment shipment, HashSet<int> taken)
    {
        foreach (var end in (int[])[shipment.Pickup, shipment.Delivery])
        {
            var error = end switch
            {
                _ when end < data.DepotCount || end >= data.Ids.Length =>
                    "needs a stop for its pickup and its delivery",
                _ when shipment.Pickup == shipment.Delivery =>
                    $"is picked up and delivered at one stop, '{data.Ids[end]}'",
                _ when !taken.Add(end) => $"shares stop '{data.Ids[end]}' with another shipment",
                _ when data.Demands.Concat(data.Collections).Any(column => column[end] != 0) =>
                    $"has a stop, '{data.Ids[end]}', with a demand or a collection of its own",
                _ => null,
            };
            if (error is not null)
            {
                return error;
            }
        }

        bool IsOptional(int stop) => data.Penalties.Length > 0 && double.IsFinite(data.Penalties[stop]);
        return shipment switch
        {
            _ when shipment.Amount.Length != data.Demands.Length =>
                $"has {shipment.Amount.Length} kinds of load, and the problem has {data.Demands.Length}",
            _ when shipment.Amount.Any(load => load is not (>= 0 and <= Limits.Magnitude)) =>
                $"needs amounts from 0 to {Limits.Magnitude:G4}",
            _ when IsOptional(shipment.Pickup) != IsOptional(shipment.Delivery) =>
                "has a penalty at one end only. It is left out whole, so give both ends one, or neither",
            _ => null,
        };
    }
}
