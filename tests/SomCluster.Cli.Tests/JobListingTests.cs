using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using SomCluster.Cli.Hosting;
using SomCluster.Client;

namespace SomCluster.Cli.Tests;

[Collection(nameof(SharedNode))]
public sealed class JobListingTests(RunningNode node)
{
    [Fact]
    public async Task The_links_lead_through_open_and_ended_jobs_once_each_although_one_is_deleted()
    {
        using var cluster = new ClusterSolver(node.Url);
        var problem = (Problems.Scattered(5) with { Name = "Zürich & pages" }).Build();
        var ids = new List<string>();
        for (var job = 0; job < 5; job++)
        {
            var open = job == 1;
            ids.Insert(0, await cluster.SubmitAsync(
                problem, open ? new() { Method = "fuzzy-som", TimeLimit = TimeSpan.FromHours(1) } : new() { Method = "sweep" }));
            await (open ? Task.CompletedTask : cluster.FollowAsync(ids[0]));
        }

        const string Ours = "/jobs?name=Z%C3%9CRICH%20%26";
        var first = await PageAsync($"{Ours}&limit=2");
        await cluster.DeleteAsync(ids[1]);
        var second = await PageAsync(first.Next);
        var third = await PageAsync(second.Next);
        var running = await PageAsync($"{Ours}&state=queued,running");
        var finished = await PageAsync($"{Ours}&state=finished&method=sweep&since=2020-01-01T00:00:00+02:00");
        await cluster.CancelAsync(ids[3]);

        Assert.Equal(ids, [.. first.Ids, .. second.Ids, .. third.Ids]);
        Assert.Empty(third.Next);
        Assert.Equal([ids[3]], running.Ids);
        Assert.Equal([ids[0], ids[2], ids[4]], finished.Ids);
    }

    [Theory]
    [InlineData("limit=0", "limit must be a whole number from 1 to 1000")]
    [InlineData("state=done", "queued, running, finished, cancelled or failed")]
    [InlineData("since=03/01/2026", "since must be a date")]
    [InlineData("method=guess", "guess")]
    public async Task A_wrong_parameter_is_refused_by_name(string query, string words)
    {
        using var api = new Api(node.Url);

        (await api.Send($"GET /jobs?{query}")).Refused(400, words);
    }

    [Theory]
    [InlineData("90s", 90)]
    [InlineData("1h30m", 5400)]
    [InlineData("0.5d", 43_200)]
    [InlineData("2 weeks", 1_209_600)]
    public void The_time_to_keep_jobs_is_read_with_its_units(string text, int seconds) =>
        Assert.Equal(TimeSpan.FromSeconds(seconds), Duration.Read(new("--keep", text)));

    [Theory]
    [InlineData("30")]
    [InlineData("0d")]
    [InlineData("-1d")]
    [InlineData("6M")]
    [InlineData("1d 2x")]
    public void A_time_to_keep_jobs_that_could_be_mistaken_is_refused(string text) =>
        Assert.Throws<InputException>(() => Duration.Read(new("--keep", text)));

    private async Task<(string[] Ids, string Next)> PageAsync(string path)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using var reply = (await http.GetAsync(node.Url + path)).EnsureSuccessStatusCode();
        var jobs = JsonNode.Parse(await reply.Content.ReadAsStringAsync()).AsArray();
        var link = reply.Headers.TryGetValues("Link", out var links) ? links.Single() : "";
        return ([.. jobs.Select(job => (string)job["id"])], Regex.Match(link, "<(.*)>; rel=\"next\"").Groups[1].Value);
    }
}
