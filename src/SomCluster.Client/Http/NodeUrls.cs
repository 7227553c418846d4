using System.Net;
using System.Net.Sockets;

namespace SomCluster.Client.Http;

/// <summary>Reads the list of nodes through which a cluster is called.</summary>
internal static class NodeUrls
{
    public const int UsualPort = 8080;

    /// <param name="source">What the list is called in an error.</param>
    /// <param name="list">URLs, or hosts that get the scheme and the usual port, with commas between them.</param>
    /// <param name="secured">Whether a token will be sent.</param>
    /// <exception cref="InputException">An item is no node's URL, or would show the token to the network.</exception>
    public static Uri[] Parse(string source, string list, bool secured)
    {
        var scheme = secured ? Uri.UriSchemeHttps : Uri.UriSchemeHttp;
        var items = list.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        Uri[] urls = [.. items.DefaultIfEmpty(list).Select(item => ParseOne(source, item, scheme))];
        return secured && Array.Find(urls, url => url.Scheme != scheme) is { } plain
            ? throw new InputException($"The token is never sent in the clear. Use https://{plain.Authority}.")
            : urls;
    }

    private static Uri ParseOne(string source, string item, string scheme)
    {
        if (item.Contains('@', StringComparison.Ordinal))
        {
            throw new InputException($"{source} takes no user or password. Give the token with --secrets DIR.");
        }

        var text = item.Contains("://", StringComparison.Ordinal) ? item
            : IsBareIPv6(item) ? $"{scheme}://[{item}]:{UsualPort}"
            : item.LastIndexOf(':') > item.LastIndexOf(']') ? $"{scheme}://{item}"
            : $"{scheme}://{item}:{UsualPort}";
        return Uri.TryCreate(text.TrimEnd('/') + "/", UriKind.Absolute, out var url)
            && url is { Scheme: "http" or "https", Query: "" }
            ? url
            : throw new InputException(
                $"{source} must be the URL of a node, such as http://127.0.0.1:8080, not '{item}'.");
    }

    private static bool IsBareIPv6(string item) =>
        !item.StartsWith('[') && IPAddress.TryParse(item, out var ip) && ip.AddressFamily == AddressFamily.InterNetworkV6;
}
