using SomCluster.Cli.Options;

namespace SomCluster.Cli.Api;

/// <summary>The operator's server of map tiles. Only browsers call it.</summary>
/// <param name="Template">A tile's URL, with {z}, {x} and {y}.</param>
/// <param name="Origin">Its scheme, host and port, for the content security policy.</param>
/// <param name="Credit">The text that the map shows for its source.</param>
internal sealed record TileServer(string Template, string Origin, string Credit)
{
    private static readonly string[] Placeholders = ["{z}", "{x}", "{y}"];

    /// <exception cref="InputException">It is no such URL.</exception>
    public static TileServer Of(OptionValue template, string credit)
    {
        var rest = Placeholders.Aggregate(template.Text, (text, each) => text.Replace(each, "0", StringComparison.Ordinal));
        return Placeholders.All(template.Text.Contains) && !rest.Contains('{')
            && Uri.TryCreate(rest, UriKind.Absolute, out var url)
            && url is { Scheme: "http" or "https", UserInfo: "", HostNameType: UriHostNameType.Dns or UriHostNameType.IPv4 }
            && template.Text.Contains(url.IdnHost, StringComparison.OrdinalIgnoreCase)
                ? new TileServer(template.Text, url.GetLeftPart(UriPartial.Authority), credit)
                : throw template.Refusal("a URL such as https://tiles.example.org/{z}/{x}/{y}.png");
    }
}
