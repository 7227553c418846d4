namespace SomCluster.Cli.Api;

/// <summary>Ends a request with this status, and the message as the problem's detail.</summary>
internal sealed class ApiException(int status, string message) : Exception(message)
{
    public int Status => status;
}
