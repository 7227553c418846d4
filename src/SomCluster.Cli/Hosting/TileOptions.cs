using System.CommandLine;
using SomCluster.Cli.Api;
using SomCluster.Cli.Options;

namespace SomCluster.Cli.Hosting;

/// <summary>The options that put a street map behind the page's routes.</summary>
internal sealed class TileOptions
{
    private readonly TextOption tiles =
        new("--tiles", "URL", "The page's map tiles, with {z}, {x} and {y}; none by default.");

    private readonly TextOption credit = new("--tiles-credit", "TEXT", "What the map says of their source.");

    public TileOptions(Command command) => Array.ForEach([tiles, credit], command.Add);

    public TileServer? Read(Func<TextOption, OptionValue?> valueOf) =>
        valueOf(tiles) is { } template ? TileServer.Of(template, valueOf(credit)?.Text ?? "")
        : valueOf(credit) is { } stray ? throw new InputException($"{stray.Source} needs --tiles URL.")
        : null;
}
