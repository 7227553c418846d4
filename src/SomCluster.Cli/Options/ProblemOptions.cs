using System.CommandLine;
using SomCluster.Cli.Logging;
using SomCluster.Cli.Shell;
using SomCluster.Formats;

namespace SomCluster.Cli.Options;

/// <summary>The problem's file, and the options that change how it is read.</summary>
internal sealed class ProblemOptions
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "The problem: CSV, TSV, xlsx, JSON, TSPLIB, VRPLIB or Solomon.",
    };

    private readonly TextOption vehicles = new("--vehicles", "K", "Use at most this many vehicles.");
    private readonly TextOption capacity = new("--capacity", "Q|none", "What one vehicle can carry.");
    private readonly TextOption objective = new("--objective", "NAME", "Minimise distance, vehicles or longest.");
    private readonly TextOption rounding = new("--rounding", "RULE", "Round each leg: nearest, none or tenths.");
    private readonly TextOption depot = new("--depot", "ID", "The row that is the depot.");
    private readonly Flag open = new("--open", "End each route at its last stop.");
    private readonly Flag allowUnserved = new("--allow-unserved", "Leave out as few stops as needed to get a plan.");
    private readonly TextOption speed = new("--speed", "KM/H", "How fast the vehicles travel.");
    private readonly TextOption margin = new("--margin", "MINUTES", "Arrive this long before each window closes.");
    private readonly TextOption matrix = new("--matrix", "FILE", "Road distances and times: CSV, or OSRM's JSON.");
    private readonly TextOption fleet = new("--fleet", "FILE", "A table of vehicle types.");
    private readonly TextOption times = new("--times", "FILE", "Travel times, beside the distances.");
    private readonly Flag backhauls = new("--backhauls", "Make each trip's deliveries before its collections.");
    private readonly TextOption encoding = new("--encoding", "NAME", "The code page of text that is not UTF-8.");
    private readonly Option<string[]> column = Roles("--column", "Say what a column of the stops is. Repeatable.");
    private readonly Option<string[]> fleetColumn = Roles("--fleet-column", "Likewise for the fleet.");

    public ProblemOptions(Command command)
    {
        command.Add(file);
        Option[] options =
        [
            vehicles, capacity, objective, rounding, depot, open, allowUnserved, backhauls, margin, speed, matrix, times,
            fleet, column, fleetColumn, encoding,
        ];
        Array.ForEach(options, command.Add);
    }

    /// <summary>The files that <see cref="Read"/> opens.</summary>
    public IEnumerable<string> Files(Invocation call) =>
        new[] { call[file], call[matrix]?.Text, call[times]?.Text, call[fleet]?.Text }.OfType<string>();

    /// <summary>Reads the problem, and logs how.</summary>
    /// <param name="call">The command line.</param>
    /// <param name="hasRoads">Whether a road server will give the legs, unless a matrix does.</param>
    public ProblemReading Read(Invocation call, bool hasRoads)
    {
        var roadsFollow = hasRoads && call[matrix] is null;
        var reading = ProblemFile.Read(call[file], new ReadOptions
        {
            Vehicles = call[vehicles]?.Count(1),
            Capacity = call[capacity] is { } limit ? Capacity(limit) : null,
            Objective = call[objective]?.Choice<Objective>(),
            Rounding = call[rounding]?.Choice<Rounding>(),
            Depot = call[depot]?.Text,
            Open = call[open],
            AllowUnserved = call[allowUnserved],
            Speed = call[speed]?.Positive(),
            Margin = call[margin]?.Amount("a number of minutes, such as 10"),
            MatrixPath = call[matrix]?.Text,
            FleetPath = call[fleet]?.Text,
            TimesPath = call[times]?.Text,
            Backhauls = call[backhauls],
            Encoding = call[encoding]?.Text,
            Columns = call[column],
            FleetColumns = call[fleetColumn],
            RoadsFollow = roadsFollow,
        });
        var problem = reading.Problem;
        roadsFollow &= !problem.HasMatrix;
        var distances = roadsFollow ? "distances from the roads" : Figures.Rule(problem);
        call.Log.Information("Read {File:l}: {Stops:N0} stops, {Distances:l}", call[file], problem.StopCount, distances);
        call.Log.Notices(reading.Notices);
        if (roadsFollow && (call[speed] ?? call[rounding]) is { } idle)
        {
            call.Log.Warning("{Option:l} changes nothing: the roads give the distances and times", idle.Source);
        }

        return reading;
    }

    private static Option<string[]> Roles(string name, string description) =>
        new(name) { HelpName = "ROLE=HEADING", Description = description };

    public static double Capacity(OptionValue value) => value.Text.Equals("none", StringComparison.OrdinalIgnoreCase)
        ? double.PositiveInfinity
        : value.Positive("a number above 0, or none");
}
