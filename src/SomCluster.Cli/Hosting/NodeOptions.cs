using System.CommandLine;
using System.Net;
using SomCluster.Cli.Api;
using SomCluster.Cli.Logging;
using SomCluster.Cli.Options;
using SomCluster.Cli.Roads;
using SomCluster.Cli.Vroom;
using SomCluster.Cluster.Nodes;
using SomCluster.Cluster.Security;

namespace SomCluster.Cli.Hosting;

/// <summary>A node's options. Each is taken from the command line, else its variable, else the config file.</summary>
internal sealed class NodeOptions
{
    public const int UsualRequestMebibytes = 256;

    private readonly TextOption port =
        new("--port", "N", $"The port for other nodes; {NodeSettings.DefaultPort} by default.");

    private readonly TextOption httpPort =
        new("--http-port", "N", $"The API's port; {ApiSettings.UsualPort} by default.");

    private readonly TextOption bind = new("--bind", "ADDRESS", "Where both ports listen; 127.0.0.1 by default.");
    private readonly TextOption advertise = new("--advertise", "HOST[:PORT]", "How other nodes reach this one.");
    private readonly TextOption join = new("--join", "HOST:PORT,...", "Join the cluster of these nodes.");
    private readonly TextOption store = new("--store", "FILE|URL", "Keep jobs in an SQLite file or at postgres://...");
    private readonly TextOption keep = new("--keep", "DURATION", "Delete jobs this long after their end, such as 30d.");
    private readonly TextOption threads = new("--threads", "N", "Workers; one a core by default, 0 for none.");
    private readonly TextOption secrets = new("--secrets", "DIR", "Use TLS and a token from 'somcluster secrets'.");
    private readonly Flag insecure = new("--insecure", "Listen beyond loopback without secrets, open to anyone.");
    private readonly TextOption maxRequest =
        new("--max-request-mib", "N", $"The size of the largest request; {UsualRequestMebibytes} by default.");

    private readonly TextOption vroomLocations =
        new("--vroom-max-locations", "N", $"The most tasks in POST /vroom; {new ExpressLimits().Locations} by default.");

    private readonly TextOption vroomVehicles =
        new("--vroom-max-vehicles", "N", $"The most vehicles in it; {new ExpressLimits().Vehicles} by default.");

    private readonly TextOption config = new("--config", "FILE", "A HOCON file with any of these options.");
    private readonly TileOptions tileOptions;
    private readonly RoadOptions roadOptions;
    private readonly LogOptions logOptions;
    private readonly string[] keys;

    public NodeOptions(Command command)
    {
        Option[] options = [port, httpPort, bind, advertise, join, store, keep, threads, secrets, insecure, maxRequest];
        Array.ForEach([.. options, vroomLocations, vroomVehicles], command.Add);
        tileOptions = new TileOptions(command);
        roadOptions = new RoadOptions(command);
        logOptions = new LogOptions(command);
        keys = [.. command.Options.Select(Key)];
        command.Add(config);
    }

    /// <summary>Sets up the log, and makes the node, which opens nothing yet.</summary>
    public (Node Node, ApiSettings Api) Read(Invocation call)
    {
        var file = ConfigFile.None;

        // Once before the file is read as well, so that an error in it is logged as the operator has asked.
        ApplyLogOptions();
        file = call.OrVariable(config) is { } path ? ConfigFile.Read(path, keys) : file;
        ApplyLogOptions();
        var defaults = new NodeSettings();
        var settings = new NodeSettings
        {
            Port = Value(port)?.Count(0, IPEndPoint.MaxPort) ?? defaults.Port,
            Bind = Value(bind)?.Text ?? defaults.Bind,
            Advertise = Value(advertise)?.Text,
            Join = [.. Value(join)?.Items().Select(item => item.Text) ?? []],
            Store = Value(store)?.Text,
            Keep = Value(keep) is { } duration ? Duration.Read(duration) : null,
            Threads = Value(threads)?.Count(0, JobOptions.MostThreads),
            Secrets = Value(secrets) is { } folder ? Secrets.Load(folder.Text) : null,
            Insecure = IsOn(insecure),
            Hocon = file.Text,
        };
        var apiPort = Value(httpPort)?.Count(0, IPEndPoint.MaxPort) ?? ApiSettings.UsualPort;
        var mostBytes = (long)(Value(maxRequest)?.Count(1, 1024) ?? UsualRequestMebibytes) << 20;
        if (apiPort != 0 && apiPort == settings.Port)
        {
            throw new InputException($"--port and --http-port are both {apiPort}. Give each a port of its own.");
        }

        var node = new Node(settings, call.Log);
        var api = new ApiSettings(node.BindAddress, apiPort, settings.Secrets, settings.Insecure, mostBytes);
        var vroomLimits = new ExpressLimits(
            Value(vroomLocations)?.Count(1) ?? api.VroomLimits.Locations,
            Value(vroomVehicles)?.Count(1) ?? api.VroomLimits.Vehicles);
        var tiles = tileOptions.Read(Value);
        return (node, api with { VroomLimits = vroomLimits, Tiles = tiles, Roads = roadOptions.Connect(call, Value) });

        OptionValue? Fallback(Option option) =>
            call.Variable(Invocation.VariableOf(option)) ?? file.Values.GetValueOrDefault(Key(option));

        OptionValue? Value(TextOption option) => call[option] ?? Fallback(option);

        bool IsOn(Flag flag) => call[flag] || Fallback(flag)?.Switch() == true;

        void ApplyLogOptions()
        {
            call.Output.Format = Value(logOptions.Format)?.Choice<LogFormat>() ?? LogFormat.Text;
            call.Output.Quiet = IsOn(logOptions.Quiet);
        }
    }

    private static string Key(Option option) => option.Name[2..];
}
