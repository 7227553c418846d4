using Serilog.Core;
using SomCluster.Cli.Roads;
using SomCluster.Routing.Model;

namespace SomCluster.Cli.Tests;

/// <summary>A test with a <see cref="FakeRoadServer"/> and an empty cache.</summary>
public abstract class RoadServiceTest : IAsyncLifetime
{
    internal FakeRoadServer Server { get; } = new();

    internal Folder Folder { get; } = new();

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await Server.DisposeAsync();
        Folder.Dispose();
    }

    /// <summary>A service as a new run would make it, but with hardly a pause between tries.</summary>
    internal RoadService Connect(string url = null, RoadEngine engine = null, TimeSpan? timeout = null) => new(
        new RoadSettings(new Dictionary<string, RoadServer> { [""] = new(new Uri(url ?? Server.Url), engine) })
        {
            CacheFolder = Folder["cache"],
            FirstPause = TimeSpan.FromMilliseconds(1),
            Timeout = timeout ?? Wait.Deadline,
        },
        Logger.None);

    /// <summary>Fetches a table, and asserts that every leg of it is the map's.</summary>
    internal async Task<RoadTable> TrueTableAsync(GeoPoint[] places, RoadService roads = null, string profile = "")
    {
        using var service = roads ?? Connect();
        var table = await service.TableAsync(profile, places, [.. places.Select((_, index) => $"s{index}")], default);
        double[] metres =
            [.. places.SelectMany(from => places.Select(to => GridTown.Metres(from, to) ?? double.PositiveInfinity))];
        Assert.Equal(metres, table.Metres);
        Assert.Equal(metres.Select(leg => leg / Server.MetresASecond), table.Seconds);
        return table;
    }

    internal async Task<string> FailureAsync(GeoPoint[] places, RoadService roads = null, string profile = "") =>
        (await Assert.ThrowsAsync<RoadException>(() => TrueTableAsync(places, roads, profile))).Message;
}
