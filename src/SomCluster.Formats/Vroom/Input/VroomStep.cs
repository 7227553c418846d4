namespace SomCluster.Formats.Vroom;

/// <summary>A step of a route.</summary>
/// <param name="Type">What happens.</param>
/// <param name="Index">Which of the input's tasks, or of the vehicle's breaks.</param>
/// <param name="NotBefore">The earliest start that is allowed, whatever the windows say.</param>
/// <param name="NotAfter">The latest likewise.</param>
internal readonly record struct VroomStep(StepType Type, int Index = 0, uint? NotBefore = null, uint? NotAfter = null);
