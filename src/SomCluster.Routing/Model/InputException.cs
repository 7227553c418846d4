namespace SomCluster.Routing;

/// <summary>A problem, plan, file or option is wrong. The message names the cause, in words fit for the user.</summary>
public sealed class InputException : Exception
{
    internal InputException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
