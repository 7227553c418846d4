namespace SomCluster.Routing;

/// <summary>What a vehicle halts for.</summary>
public enum StepKind
{
    /// <summary>To serve a stop.</summary>
    Stop,

    /// <summary>To end one trip at a depot and begin the next.</summary>
    Reload,

    /// <summary>For its driver to rest.</summary>
    Break,
}
