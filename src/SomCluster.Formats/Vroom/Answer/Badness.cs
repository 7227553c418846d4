namespace SomCluster.Formats.Vroom;

/// <summary>What plan mode minimises, field by field.</summary>
/// <param name="Violation">The sum of all lead times and delays.</param>
/// <param name="Span">The time from start to end.</param>
/// <param name="Starts">The sum of the starts of the tasks and breaks.</param>
internal readonly record struct Badness(long Violation, long Span, long Starts)
{
    public static Badness Impossible { get; } = new(long.MaxValue, 0, 0);

    public bool IsPossible => Violation != long.MaxValue;

    public static Badness operator +(Badness a, Badness b) => a.IsPossible && b.IsPossible
        ? new(a.Violation + b.Violation, a.Span + b.Span, a.Starts + b.Starts)
        : Impossible;

    /// <summary>What a call adds by starting at this time.</summary>
    public static Badness Of(Call call, long start) => call.Step switch
    {
        { NotBefore: { } earliest } when start < Ticks.Of(earliest) => Impossible,
        { NotAfter: { } latest } when start > Ticks.Of(latest) => Impossible,
        { Type: StepType.Start } => new(Math.Abs(call.Miss(start)), -start, 0),
        { Type: StepType.End } => new(Math.Abs(call.Miss(start)), start, 0),
        _ => new(Math.Abs(call.Miss(start)), 0, start),
    };

    /// <summary>For each position, the best of the values up to it and where that stands. The first wins a tie.</summary>
    public static (Badness Value, int At)[] BestSoFar(Badness[] values)
    {
        var best = new (Badness Value, int At)[values.Length];
        for (var at = 0; at < values.Length; at++)
        {
            best[at] = at == 0 || values[at].Beats(best[at - 1].Value) ? (values[at], at) : best[at - 1];
        }

        return best;
    }

    public bool Beats(Badness other) =>
        Violation != other.Violation ? Violation < other.Violation
        : Span != other.Span ? Span < other.Span
        : Starts < other.Starts;
}
