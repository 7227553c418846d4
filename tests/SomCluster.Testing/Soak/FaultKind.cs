namespace SomCluster.Testing;

/// <summary>What a soak does to a cluster for a while, before it undoes it.</summary>
internal enum FaultKind
{
    /// <summary>SIGKILL, and a new start afterwards.</summary>
    Kill,

    /// <summary>SIGTERM, and a new start afterwards.</summary>
    Restart,

    /// <summary>SIGSTOP.</summary>
    Freeze,

    /// <summary>A node loses the other nodes, and keeps the database.</summary>
    Partition,

    /// <summary>A node loses the other nodes and the database.</summary>
    Isolate,

    /// <summary>The store's disk has no room.</summary>
    FullDisk,

    /// <summary>The active coordinator node and another are killed together.</summary>
    KillTwoOfThree,

    /// <summary>A coordinator node loses only the database.</summary>
    CutFromDatabase,

    /// <summary>PostgreSQL stops with no clean shutdown.</summary>
    CrashDatabase,
}
