namespace SomCluster.Formats.Vroom;

/// <summary>The <c>type</c> of a step.</summary>
internal enum StepType
{
    Start,
    Job,
    Pickup,
    Delivery,
    Break,
    End,
}

/// <summary>What the JSON calls each <see cref="StepType"/>.</summary>
internal static class StepTypes
{
    private static readonly string[] Words = ["start", "job", "pickup", "delivery", "break", "end"];

    public static IReadOnlyDictionary<string, StepType> ByWord { get; } = Enum.GetValues<StepType>().ToDictionary(Word);

    public static string Word(this StepType type) => Words[(int)type];

    public static bool IsTask(this StepType type) => type is StepType.Job or StepType.Pickup or StepType.Delivery;
}
