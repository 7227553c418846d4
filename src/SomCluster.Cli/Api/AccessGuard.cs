using System.Net;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using SomCluster.Cluster.Security;

namespace SomCluster.Cli.Api;

/// <summary>Decides who may call the API.</summary>
/// <param name="secrets">The secrets with the token, or null on a node without any.</param>
/// <param name="insecure">Whether the operator has chosen to admit anyone.</param>
internal sealed class AccessGuard(Secrets? secrets, bool insecure)
{
    private const string Scheme = "Bearer ";

    public Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        if (context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is not null)
        {
            return next(context);
        }

        if (secrets is not null && !secrets.AcceptsToken(Token(context.Request)))
        {
            throw new ApiException(
                StatusCodes.Status401Unauthorized,
                "The token is missing or wrong. Send the cluster's token as 'Authorization: Bearer TOKEN'.");
        }

        if (secrets is null && !insecure && MayComeFromWebPage(context.Request))
        {
            throw new ApiException(
                StatusCodes.Status403Forbidden,
                "A node without secrets answers only programs that call it as localhost or by its IP address.");
        }

        return next(context);
    }

    /// <summary>Any site that the user has open can make the browser call loopback, also under the site's name.</summary>
    private static bool MayComeFromWebPage(HttpRequest request) =>
        request.Headers.Origin.Count > 0
        || !(request.Host.Host is "localhost" or "" || IPAddress.TryParse(request.Host.Host, out _));

    private static string? Token(HttpRequest request) =>
        request.Headers.Authorization is [{ } header] && header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase)
            ? header[Scheme.Length..].Trim()
            : null;
}
