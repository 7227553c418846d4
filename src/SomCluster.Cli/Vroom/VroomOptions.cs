namespace SomCluster.Cli.Vroom;

/// <summary>What VROOM's flags, or a request's <c>options</c>, ask for.</summary>
internal sealed record VroomOptions
{
    public const int HighestLevel = 5;

    /// <summary>The time that a level of 5 gets for 100 tasks, and the least and the most that any input gets.</summary>
    private const double UsualSeconds = 1, LeastSeconds = 0.5, MostSeconds = 240;

    /// <summary>Whether to time and check the vehicles' steps, and not to solve.</summary>
    public bool PlanMode { get; init; }

    public bool Geometry { get; init; }

    public int? Threads { get; init; }

    /// <summary>How hard to search when there is no limit, from 0 to <see cref="HighestLevel"/>.</summary>
    public int Level { get; init; } = HighestLevel;

    /// <summary>The time for all of the work, parsing included.</summary>
    public TimeSpan? Limit { get; init; }

    /// <summary>What is left of the limit. With none, ten times the tasks get 30 times as long.</summary>
    public TimeSpan SearchTime(int tasks, TimeSpan spent)
    {
        var writing = 0.03 + 1e-5 * tasks;
        var usual = Math.Min(MostSeconds, UsualSeconds * Math.Pow(tasks / 100.0, Math.Log10(30)));
        return TimeSpan.FromSeconds(Limit is { } limit
            ? Math.Max(0, (limit - spent).TotalSeconds - writing)
            : Math.Max(LeastSeconds, Math.ScaleB(usual, Level - HighestLevel)));
    }
}
