namespace SomCluster.Formats.Vroom;

/// <summary>The rules that a step, a route or a plan breaks, each once.</summary>
internal sealed class Violations
{
    public const string LeadTime = "lead_time";
    public const string Delay = "delay";

    private readonly OrderedDictionary<string, long?> seconds = [];

    /// <summary>Each cause, with its seconds if it has any. The last to be added stands first, as in VROOM.</summary>
    public IEnumerable<KeyValuePair<string, long?>> All => seconds.Reverse();

    public void Add(string cause, long? duration = null) =>
        seconds[cause] = seconds.GetValueOrDefault(cause, 0) + duration;
}
