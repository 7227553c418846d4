using System.CommandLine;
using SomCluster.Cli.Options;
using SomCluster.Routing.Results;

namespace SomCluster.Cli.Output;

/// <summary>The options that say where a result goes.</summary>
internal sealed class OutputOptions
{
    private readonly Option<string[]> files = new("--out")
    {
        HelpName = "FILE",
        Description = "Write a .sol, .tour, .json, .csv, .xlsx, .geojson, .svg, .html or .drivers.html. Repeatable.",
    };

    private readonly TextOption telemetry = new("--telemetry", "FILE.csv", "Write a row for each controller step.");
    private readonly TextOption runs = new("--runs", "FILE.csv", "Write a row for each replication.");
    private readonly Flag json = new("--json", "Print the result as one JSON object.");

    /// <param name="command">Takes the options.</param>
    /// <param name="ofJob">Whether the result comes from a job, which has more to tell than its plan.</param>
    public OutputOptions(Command command, bool ofJob = true)
    {
        command.Add(files);
        if (ofJob)
        {
            command.Add(telemetry);
            command.Add(runs);
        }

        command.Add(json);
    }

    public bool NamesFiles(Invocation call) => call[files].Length > 0 || RowFiles(call).Any();

    /// <summary>Refuses a file that cannot be written, is named twice, or is one of the inputs.</summary>
    /// <remarks>A new plan may replace the initial one, which is how a plan is improved in place.</remarks>
    public Delivery Read(Invocation call, string[] inputs, string? initial = null)
    {
        var delivery = new Delivery(call, call[files], [.. RowFiles(call)], call[json]);
        delivery.Check(problem: null);
        Spare(delivery, inputs);
        if (initial is not null)
        {
            Spare(delivery.RowFiles.Select(file => file.Path), [initial]);
        }

        var written = new HashSet<string>(RealPath.Comparer);
        return Paths(delivery).FirstOrDefault(path => !written.Add(RealPath.Of(path))) is { } twice
            ? throw new InputException($"'{twice}' is named for two outputs. Give each a name of its own.")
            : delivery;
    }

    /// <summary>Refuses an output that is one of these inputs.</summary>
    public static void Spare(Delivery delivery, IEnumerable<string> inputs) => Spare(Paths(delivery), inputs);

    private static void Spare(IEnumerable<string> outputs, IEnumerable<string> inputs)
    {
        var read = inputs.Select(RealPath.Of).ToHashSet(RealPath.Comparer);
        if (outputs.FirstOrDefault(path => read.Contains(RealPath.Of(path))) is { } lost)
        {
            throw new InputException($"Writing '{lost}' would overwrite an input. Choose another name.");
        }
    }

    private static IEnumerable<string> Paths(Delivery delivery) =>
        delivery.Files.Concat(delivery.RowFiles.Select(file => file.Path));

    private IEnumerable<RowFile> RowFiles(Invocation call) =>
        from wanted in new[] { (Kind: RowKind.Runs, Path: call[runs]), (Kind: RowKind.Telemetry, Path: call[telemetry]) }
        where wanted.Path is not null
        select new RowFile(wanted.Kind, wanted.Path!.Text);
}
