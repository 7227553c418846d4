namespace SomCluster.Cli.Roads;

/// <summary>A road server gave no usable answer.</summary>
internal sealed class RoadException(RoadFault fault, string message) : Exception(message)
{
    public RoadFault Fault => fault;

    /// <summary>Whether the problem is to blame, and not the server.</summary>
    public bool IsBadInput => fault is not (RoadFault.Unavailable or RoadFault.Refused or RoadFault.TooBig);
}
