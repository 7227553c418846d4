using Serilog;
using Serilog.Core;
using Serilog.Events;
using SomCluster.Cluster.Nodes;
using SomCluster.Cluster.Security;

namespace SomCluster.Cluster.Tests;

public sealed class RenewalTests : ILogEventSink, IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("somcluster-").FullName;
    private readonly List<string> warnings = [];

    public RenewalTests() => Secrets.Create(folder, ["routes.test", "*.nodes.test"]);

    public void Dispose() => Directory.Delete(folder, recursive: true);

    void ILogEventSink.Emit(LogEvent logEvent) => warnings.Add(logEvent.RenderMessage(null));

    [Fact]
    public void The_certificate_of_the_API_is_short_enough_for_Apples_systems()
    {
        var api = Secrets.Load(folder).ApiCertificate;

        Assert.InRange((api.NotAfter - api.NotBefore).TotalDays, 800, 824.1);
    }

    [Fact]
    public void Nodes_that_are_one_step_apart_accept_each_other_and_the_last_step_shuts_out_the_first()
    {
        List<Secrets> stages = [Secrets.Load(folder)];
        foreach (var step in Enum.GetValues<RenewalStep>())
        {
            new Renewal(folder).Take(step, step == RenewalStep.Prepare ? ["more.test"] : []);
            stages.Add(Secrets.Load(folder));
        }

        Assert.All(stages.Zip(stages.Skip(1)).Concat(stages.Skip(1).Zip(stages)), pair =>
        {
            Assert.Null(pair.First.Root.NodeFault(pair.Second.NodeCertificate));
            Assert.True(pair.First.AcceptsToken(pair.Second.Token));
        });
        Assert.NotNull(stages[^1].Root.NodeFault(stages[0].NodeCertificate));
        Assert.False(stages[^1].AcceptsToken(stages[0].Token) || stages[^1].AcceptsToken(""));
        Assert.All(
            ["routes.test", "a.nodes.test", "more.test"], name => Assert.True(stages[^1].ApiCertificate.MatchesHostname(name)));
    }

    [Fact]
    public void A_step_out_of_turn_is_refused_with_the_one_that_is_due()
    {
        var renewal = new Renewal(folder);
        string Refusal(RenewalStep step) => Assert.Throws<InputException>(() => renewal.Take(step, [])).Message;

        Assert.Contains("--renew prepare", Refusal(RenewalStep.Switch));
        renewal.Take(RenewalStep.Prepare, []);
        Assert.Contains("--renew switch", Refusal(RenewalStep.Retire));
        renewal.Take(RenewalStep.Switch, []);
        Assert.Contains("--renew retire", Refusal(RenewalStep.Prepare));
    }

    [Fact]
    public void A_node_warns_once_a_day_in_the_last_sixty_days()
    {
        var secrets = Secrets.Load(folder);
        var watch = Watch(secrets);

        foreach (var days in new[] { 61, 59, 58.5, 57.9 })
        {
            watch.Look(secrets.Expiry.AddDays(-days));
        }

        Assert.Equal(2, warnings.Count);
        Assert.Contains("--renew", warnings[0]);
    }

    [Fact]
    public void A_node_keeps_its_secrets_while_the_folder_is_unsound_and_says_so_once()
    {
        var secrets = Secrets.Load(folder);
        var (watch, token) = (Watch(secrets), secrets.Token);
        File.WriteAllText(Path.Combine(folder, "token"), "");

        for (var look = 0; look < 4; look++)
        {
            watch.Look(DateTimeOffset.UtcNow);
        }

        Assert.True(secrets.AcceptsToken(token));
        Assert.Contains("token must hold one word", Assert.Single(warnings));
    }

    private SecretsWatch Watch(Secrets secrets) => new(
        secrets,
        new LoggerConfiguration().MinimumLevel.Warning().WriteTo.Sink(this).CreateLogger(),
        () => Assert.Fail("The certificate has not changed."));
}
