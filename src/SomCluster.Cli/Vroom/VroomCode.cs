namespace SomCluster.Cli.Vroom;

/// <summary>The <c>code</c> of an answer, which is also the command's exit code.</summary>
internal enum VroomCode
{
    Success = 0,
    Internal = 1,
    Input = 2,
    Routing = 3,

    /// <summary>Only vroom-express has this one.</summary>
    TooLarge = 4,
}
