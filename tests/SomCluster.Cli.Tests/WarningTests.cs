namespace SomCluster.Cli.Tests;

/// <summary>What a planner is told beside the plan.</summary>
[Collection(nameof(SharedNode))]
public sealed class WarningTests(RunningNode node) : IDisposable
{
    private const string Day = """
        { "depots": [{ "id": "yard", "latitude": 50, "longitude": 8 }], "fleet": [{ "capacity": 1 }],
          "stops": [{ "id": "mill", "latitude": 50.1, "longitude": 8 }], "allowUnserved": true,
          "shipments": [{ "id": "piano", "amount": 2, "pickup": "mill",
                          "delivery": { "latitude": 50, "longitude": 8.1 } }] }
        """;

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_shipment_that_is_left_out_is_explained_once()
    {
        var run = await Run.Of("solve", folder.Write("day.json", Day), "--iterations", "10");

        Assert.Single(run.Succeeded().Out.Split('\n'), line => line.Contains("cannot be served"));
    }

    [Fact]
    public async Task A_jobs_warnings_reach_the_command_but_no_client_that_does_not_ask()
    {
        using var api = new Api(node.Url);
        var id = (await node.Command("solve", folder.Write("day.json", Day), "--iterations", "10", "--detach"))
            .Succeeded().Out.Trim();

        var fetched = await node.Command("jobs", id, "--json");

        Assert.Contains("50 km/h", (string)Assert.Single(fetched.Succeeded().Json["warnings"].AsArray()));
        Assert.Null((await api.Send($"GET /jobs/{id}/problem")).Is(200).Json["warnings"]);
    }
}
