using SomCluster.Formats.Files;
using SomCluster.Formats.Json;

namespace SomCluster.Formats.Vroom;

/// <summary>One JSON object of the input. It remembers which keys were asked for, so the rest can be named.</summary>
internal sealed class VroomObject
{
    private readonly JsonPart part;
    private readonly string kind;
    private readonly List<JsonPart> members;
    private readonly List<string> asked = [];

    /// <param name="part">The object.</param>
    /// <param name="kind">What it is, such as "job".</param>
    public VroomObject(JsonPart part, string kind) => (this.part, this.kind, members) = (part, kind, part.Members());

    public ulong Id => Required("id").Id();

    /// <summary>What messages call it, such as "job 12".</summary>
    public string Name => members.Exists(member => member.Key == "id") ? $"{kind} {Id}" : $"the {kind}";

    /// <summary>A key's value. Of a repeated key the first counts, as in VROOM.</summary>
    public JsonPart? this[string key]
    {
        get
        {
            asked.Add(key);
            return members.FindIndex(member => member.Key == key) is >= 0 and var index ? members[index] : null;
        }
    }

    public InputException Error(string message) => part.Error(message);

    public JsonPart Required(string key) => this[key] ?? throw Error($"'{key}' is missing in {Name}.");

    public string Text(string key) => this[key]?.String() ?? "";

    /// <summary>An amount of each kind of load, or null if the key is absent.</summary>
    public uint[]? Amount(string key, int kinds) => this[key]?.Wholes() switch
    {
        { } amount when amount.Length != kinds => throw Error(
            $"'{key}' of {Name} has {Listing.Count(amount.Length, "number")}, and the first vehicle's 'capacity' has "
            + $"{kinds}. Every amount needs one for each kind of load."),
        var amount => amount,
    };

    /// <summary>The location under a key such as 'start', or under 'start_index'.</summary>
    public VroomLocation? Location(string key) => (this[$"{key}_index"]?.Whole(), this[key]?.Point()) switch
    {
        (null, null) => null,
        var (index, point) => new VroomLocation(index, point),
    };

    public VroomWindow[] Windows()
    {
        VroomWindow[] windows = this["time_windows"] is { } list
            ? [.. list.Items().Select(VroomValues.Window).OrderBy(window => window.Start)]
            : [VroomWindow.Always];
        return windows.Length == 0 ? throw Error($"'time_windows' of {Name} is empty. Leave it out for any time.")
            : windows.Zip(windows.Skip(1)).Any(pair => pair.Second.Start <= pair.First.End)
                ? throw Error($"The 'time_windows' of {Name} overlap or touch. Join them.")
            : windows;
    }

    /// <summary>Hands over what was never asked for. Call it after reading all that the object may have.</summary>
    public void Close(StrayKeys strays)
    {
        string[]? absent = null;
        foreach (var (index, member) in members.Index())
        {
            if (!asked.Contains(member.Key))
            {
                strays.Add(member, kind, absent ??= [.. asked.Except(members.Select(other => other.Key))]);
            }
            else if (members.FindIndex(other => other.Key == member.Key) < index)
            {
                strays.AddRepeated(member, kind);
            }
        }
    }
}
