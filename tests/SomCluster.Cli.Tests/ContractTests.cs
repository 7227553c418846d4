using System.CommandLine;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Routing;
using SomCluster.Cli.Api;
using SomCluster.Cli.Commands;

namespace SomCluster.Cli.Tests;

/// <summary>Scripts depend on these names. One may be added; none may change or go.</summary>
public sealed class ContractTests
{
    private const string Problem =
        "--vehicles --capacity --objective --rounding --depot --open --allow-unserved --backhauls --margin --speed "
        + "--matrix --times --fleet --column --fleet-column --encoding";

    private const string Job =
        "--method --set --seed --threads --time-limit --replications --iterations --stall --initial --now --upset";

    private const string Roads = "--roads --roads-cache --roads-timeout";
    private const string Tiles = "--tiles --tiles-credit";
    private const string Log = "--log-format --quiet";

    private static readonly Dictionary<string, string> Commands = new()
    {
        ["solve"] = $"FILE {Job} {Problem} {Roads} --out --telemetry --runs --json --cluster --secrets --detach {Log}",
        ["verify"] = $"FILE PLAN {Problem} {Roads} --initial --now --out --json {Log}",
        ["experiment"] = $"FILE --data --out --threads --cluster --secrets {Log}",
        ["serve"] = $"--http-port --store --threads --no-browser {Tiles} {Roads} {Log}",
        ["node"] = "--port --http-port --bind --advertise --join --store --keep --threads --secrets --insecure "
            + $"--max-request-mib --vroom-max-locations --vroom-max-vehicles {Tiles} {Roads} {Log} --config --probe",
        ["jobs"] = $"ID --cluster --secrets --out --telemetry --runs --json {Log}",
        ["cancel"] = $"ID --cluster --secrets --json {Log}",
        ["secrets"] = "DIR --host --renew",
        ["vroom"] = "JSON --input --output --limit --threads --explore --geometry --choose-eta --router --host --port "
            + "--version --apply-tsp-fix",
    };

    private static readonly string[] Routes =
    [
        "POST /jobs", "GET /jobs", "GET /jobs/{id}", "DELETE /jobs/{id}", "POST /jobs/{id}/cancel",
        "GET /jobs/{id}/events", "GET /jobs/{id}/plan", "GET /jobs/{id}/problem", "GET /jobs/{id}/trace",
        "GET /jobs/{id}/roads", "GET /jobs/{id}/runs", "GET /jobs/{id}/telemetry",
        "POST /read", "POST /check", "POST /write", "GET /samples", "GET /samples/{file}", "GET /settings",
        "GET /", "GET /page/{file}",
        "GET /nodes", "GET /healthz", "GET /readyz", "GET /metrics", "GET /openapi.json", "POST /vroom", "GET /vroom/health",
    ];

    [Fact]
    public void The_commands_have_these_arguments_and_options()
    {
        var actual = CommandTree.Create().Subcommands.ToDictionary(
            command => command.Name,
            command => string.Join(' ', command.Arguments.Concat<Symbol>(command.Options).Select(it => it.Name)));

        Assert.Equal(Commands, actual);
    }

    [Fact]
    public async Task The_api_serves_these_routes()
    {
        await using var server = new ScriptedJobs().Server();

        var served = server.Routes.Select(route =>
            $"{route.Metadata.GetMetadata<HttpMethodMetadata>().HttpMethods.Single()} {route.RoutePattern.RawText}".Replace("**", ""));

        Assert.Equal(Routes.Order(), served.Order());
    }

    [Fact]
    public void The_openapi_document_describes_every_route()
    {
        var described = JsonNode.Parse(OpenApiDocument.Text)["paths"].AsObject().SelectMany(path => path.Value.AsObject()
            .Where(entry => entry.Key != "parameters")
            .Select(entry => $"{entry.Key.ToUpperInvariant()} {path.Key}"));

        Assert.Equal(Routes.Order(), described.Order());
    }

    [Fact]
    public void The_manual_has_every_option_and_route()
    {
        var commandLine = File.ReadAllText(Path.Combine(Repository.Root, "docs", "command-line.md"))
            + File.ReadAllText(Path.Combine(Repository.Root, "docs", "vroom.md"));
        var httpApi = File.ReadAllText(Path.Combine(Repository.Root, "docs", "http-api.md"));

        var options = Commands.Values.SelectMany(names => names.Split(' ')).Where(name => name[0] == '-');
        Assert.All(options, option => Assert.Matches($"`{option}[ `]", commandLine));
        Assert.All([.. Routes, .. OptionsJson.Keys], name => Assert.Contains($"`{name}`", httpApi));
    }
}
