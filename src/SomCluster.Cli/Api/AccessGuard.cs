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

        if (secrets is null && !insecure && (!IsCalledByOwnName(context.Request) || ComesFromOtherSite(context.Request)))
        {
            throw new ApiException(
                StatusCodes.Status403Forbidden,
                "A node without secrets answers only programs and its own page, as localhost or by its IP address.");
        }

        return next(context);
    }

    /// <summary>Any site that the user has open can point its own name at loopback, and so become the same origin.</summary>
    private static bool IsCalledByOwnName(HttpRequest request) =>
        request.Host.Host is "localhost" or "" || IPAddress.TryParse(request.Host.Host, out _);

    /// <summary>
    /// A browser names the origin of every request that can change or read anything. For an image or a script it names
    /// only the kind of site. A link that the user follows is let in, since its site cannot see the answer.
    /// </summary>
    private static bool ComesFromOtherSite(HttpRequest request) => request.Headers.Origin is [_, ..] origin
        ? !string.Equals(origin, $"{request.Scheme}://{request.Host.Value}", StringComparison.OrdinalIgnoreCase)
        : request.Headers["Sec-Fetch-Site"] is ["cross-site" or "same-site"]
            && !(HttpMethods.IsGet(request.Method) && request.Headers["Sec-Fetch-Dest"] is ["document"]);

    private static string? Token(HttpRequest request) =>
        request.Headers.Authorization is [{ } header] && header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase)
            ? header[Scheme.Length..].Trim()
            : null;
}
