namespace SomCluster.Solvers.Som;

/// <summary>
/// Some floats side by side. Every operation rounds each lane as its scalar form does, and none adds across lanes, so a
/// kernel written against this gives the same bits at every width.
/// </summary>
/// <typeparam name="TSelf">The lanes.</typeparam>
/// <typeparam name="TKeys">As many unsigned integers.</typeparam>
internal interface ILanes<TSelf, TKeys>
    where TSelf : struct, ILanes<TSelf, TKeys>
    where TKeys : struct
{
    static abstract int Count { get; }

    static abstract TSelf operator +(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a, TSelf b);

    static abstract TSelf operator *(TSelf a, TSelf b);

    static abstract TSelf All(float value);

    static abstract TSelf Load(ref float source, nint offset);

    static abstract TSelf Min(TSelf a, TSelf b);

    static abstract TSelf Max(TSelf a, TSelf b);

    static abstract TKeys AllKeys(uint value);

    /// <summary>Each lane's key: (square &amp; mask) | tag.</summary>
    static abstract TKeys Keys(TSelf squares, TKeys mask, ref uint tags, nint offset);

    static abstract TKeys MinKeys(TKeys a, TKeys b);

    static abstract uint LeastKey(TKeys keys);

    /// <summary>A bit for each lane, from the lowest up: whether its square's bits are at most the limit.</summary>
    static abstract uint AtMost(TSelf squares, TKeys limit);

    void Store(ref float target, nint offset);

    float Least();
}
