namespace SomCluster.Solvers.Jobs;

/// <summary>
/// A method's own record, which the cluster carries and stores without reading it. A record named <c>Batch</c> travels
/// as the <c>BatchMessage</c> of the .proto file in its folder, each property as the field of the same name.
/// </summary>
internal abstract record Payload;

/// <summary>What a strategy asks of a worker.</summary>
internal abstract record Work : Payload;

/// <summary>What a worker has found.</summary>
internal abstract record Answer : Payload;

/// <summary>All that a strategy remembers, for a checkpoint.</summary>
internal abstract record StrategyState : Payload;
