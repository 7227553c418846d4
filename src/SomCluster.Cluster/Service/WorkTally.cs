namespace SomCluster.Cluster.Service;

/// <summary>Who did a job's work.</summary>
/// <param name="Shares">Each node's part, the largest first.</param>
/// <param name="HandedOutAgain">
/// How often an item was lost with its node or crashed, and went to another worker.
/// </param>
internal sealed record WorkTally(NodeShare[] Shares, long HandedOutAgain)
{
    public static WorkTally None { get; } = new([], 0);

    /// <summary>Such as "a:7400 61% (120 items), b:7400 39% (80 items)".</summary>
    public string Describe()
    {
        var total = Math.Max(1e-9, Shares.Sum(share => share.Seconds));
        return string.Join(", ", Shares.Select(share =>
            $"{share.Node} {100 * share.Seconds / total:0}% ({share.Items:N0} item{(share.Items == 1 ? "" : "s")})"));
    }
}
