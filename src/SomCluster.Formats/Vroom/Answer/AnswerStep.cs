namespace SomCluster.Formats.Vroom;

/// <summary>A step as an answer shows it, in whole seconds and metres.</summary>
internal sealed record AnswerStep(Call Call)
{
    public StepType Type => Call.Step.Type;

    /// <summary>The task, unless it is a start, a break or an end.</summary>
    public VroomTask? Task { get; init; }

    public VroomBreak? Break { get; init; }

    /// <summary>A break has none.</summary>
    public VroomLocation? Location { get; init; }

    public long Arrival { get; init; }

    public long Wait { get; init; }

    public long Setup => Ticks.ToSeconds(Call.Setup);

    public long Service => Ticks.ToSeconds(Call.Service);

    /// <summary>The driving so far.</summary>
    public long Duration { get; init; }

    public long Distance { get; init; }

    /// <summary>What is aboard after it.</summary>
    public required long[] Load { get; init; }

    public Violations Violations { get; } = new();
}
