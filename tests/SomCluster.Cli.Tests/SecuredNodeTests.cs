using SomCluster.Cluster.Security;

namespace SomCluster.Cli.Tests;

public sealed class SecuredNodeTests
{
    [Fact]
    public async Task A_secured_node_serves_only_the_token_over_tls_and_logs_no_secret()
    {
        using var node = new RunningNode();
        var (ours, foreign) = (node.Folder["ours"], node.Folder["foreign"]);
        var made = (await Run.Of("secrets", ours, "--host", "routes.example,10.1.2.3")).Succeeded();
        (await Run.Of("secrets", foreign)).Succeeded();
        var secrets = Secrets.Load(ours);
        node.Options = ["--secrets", ours, "--log-format", "json"];
        await node.InitializeAsync();
        using var handler = new SocketsHttpHandler { UseProxy = false };
        handler.SslOptions.RemoteCertificateValidationCallback =
            (_, shown, _, errors) => secrets.Root.AcceptsApi(shown, errors);
        using var api = new Api(node.Url, handler);

        Assert.True(secrets.ApiCertificate.MatchesHostname("routes.example"));
        (await api.Send("GET /readyz")).Is(200);
        (await api.Send("GET /metrics")).Refused(401, "token");
        (await api.Send("POST /jobs", Api.Job(), ("Authorization", $"Bearer {secrets.Token}x"))).Refused(401, "token");
        (await api.Send("GET /jobs", null, ("Authorization", $"Bearer {secrets.Token}"))).Is(200);
        var solved = (await node.Command("solve", node.Folder.Pairs(), "--method", "savings")).Succeeded();
        (await Run.Of("node", "--probe", "--http-port", $"{new Uri(node.Url).Port}", "--secrets", ours)).Succeeded();
        (await Run.Of("jobs", "--cluster", node.Url)).Refused(3, "--secrets");
        (await Run.Of("jobs", "--cluster", node.Url, "--secrets", foreign)).Refused(3, "--secrets");
        (await Run.Of("jobs", "--cluster", node.Url.Replace("https", "http"), "--secrets", ours)).Refused(2, "https://");
        File.Copy(Path.Combine(ours, "ca.crt"), Path.Combine(foreign, "ca.crt"), overwrite: true);
        (await Run.Of("jobs", "--cluster", node.Url, "--secrets", foreign)).Refused(3, "401");
        (await Run.Of("secrets", ours)).Refused(2, "never overwritten");
        await node.DisposeAsync();

        Assert.Contains("\"Node\":", node.Log.ToString());
        Assert.All([node.Log.ToString(), solved.Error, made.Out], text => Assert.DoesNotContain(secrets.Token, text));
    }
}
