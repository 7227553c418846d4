using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Server.Kestrel.Https;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Serilog;
using SomCluster.Cluster.Service;

namespace SomCluster.Cli.Api;

/// <summary>A node's HTTP API. It reads none of the framework's configuration, only our options.</summary>
internal sealed class ApiServer : IAsyncDisposable
{
    private static readonly TimeSpan Drain = TimeSpan.FromSeconds(2);

    private readonly ApiSettings settings;
    private readonly WebApplication app;
    private readonly JobRoads roads;
    private readonly JobIntake intake;
    private readonly RecentProblems problems;

    public ApiServer(ApiSettings settings, IJobService jobs, ILogger log)
    {
        this.settings = settings;
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, SignalFreeLifetime>();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = null;
            kestrel.Listen(settings.Bind, settings.Port, listener =>
            {
                if (settings.Secrets is { } secrets)
                {
                    listener.UseHttps(new HttpsConnectionAdapterOptions
                    {
                        ServerCertificateSelector = (_, _) => secrets.ApiCertificate,
                    });
                }
            });
        });
        app = builder.Build();
        roads = new JobRoads(settings, log);
        intake = new JobIntake(jobs, roads, settings.MostRequestBytes);
        problems = new RecentProblems(roads, settings.MostRequestBytes);
        app.Use(BrowserHeaders.InvokeAsync);
        app.Use(new ErrorReplies(log).InvokeAsync);
        app.UseRouting();
        app.Use(new AccessGuard(settings.Secrets, settings.Insecure).InvokeAsync);
        new JobRoutes(jobs, intake, roads, app.Lifetime.ApplicationStopping).Map(app);
        new VroomRoutes(jobs, intake, settings.VroomLimits, settings.Roads, log).Map(app);
        new RowRoutes(jobs).Map(app);
        new NodeRoutes(jobs).Map(app);
        new ReadRoute(intake, hasRoads: settings.Roads is not null).Map(app);
        new PlanRoutes(intake, problems, roads).Map(app);
        new PageRoutes(settings).Map(app);
    }

    public IEnumerable<RouteEndpoint> Routes =>
        ((IEndpointRouteBuilder)app).DataSources.SelectMany(source => source.Endpoints).OfType<RouteEndpoint>();

    /// <summary>Starts to listen, and gives the URL.</summary>
    public async Task<string> StartAsync()
    {
        try
        {
            await app.StartAsync();
            return app.Urls.First();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            var place = new IPEndPoint(settings.Bind, settings.Port);
            throw new InputException(
                $"The API cannot listen on {place}: {error.GetBaseException().Message}. Check --http-port and --bind.");
        }
    }

    public async ValueTask DisposeAsync()
    {
        using var patience = new CancellationTokenSource(Drain);
        await app.StopAsync(patience.Token);
        await app.DisposeAsync();
        intake.Dispose();
        problems.Dispose();
        roads.Dispose();
    }

    /// <summary>The command handles Ctrl-C and SIGTERM, which the framework's own lifetime would take over.</summary>
    private sealed class SignalFreeLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
