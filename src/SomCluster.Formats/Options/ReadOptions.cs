using SomCluster.Formats.Files;
using SomCluster.Formats.Options;

namespace SomCluster.Formats;

/// <summary>Changes to a problem as it is read. Whatever is not set stays as the file has it.</summary>
public sealed record ReadOptions
{
    /// <summary>The most vehicles that a plan may use.</summary>
    public int? Vehicles { get; init; }

    /// <summary>The capacity of every vehicle, or infinity for none.</summary>
    public double? Capacity { get; init; }

    /// <summary>What plans are judged by.</summary>
    public Objective? Objective { get; init; }

    /// <summary>How a leg that follows from coordinates is rounded.</summary>
    public Rounding? Rounding { get; init; }

    /// <summary>The id of the place that is the depot.</summary>
    public string? Depot { get; init; }

    /// <summary>Whether every route ends at its last stop.</summary>
    public bool Open { get; init; }

    /// <summary>Whether a plan may leave out stops that do not fit, as few as it can.</summary>
    public bool AllowUnserved { get; init; }

    /// <summary>The distance covered in an hour, times being minutes: km/h for latitude and longitude.</summary>
    public double? Speed { get; init; }

    /// <summary>How many minutes before a stop's window closes its service is to start.</summary>
    public double? Margin { get; init; }

    /// <summary>A file of road distances and times.</summary>
    public string? MatrixPath { get; init; }

    /// <summary>A file of vehicle types, which replace the problem's own.</summary>
    public string? FleetPath { get; init; }

    /// <summary>A file of travel times, beside the distances of <see cref="MatrixPath"/> or of the coordinates.</summary>
    public string? TimesPath { get; init; }

    /// <summary>Whether each trip makes all its deliveries before any collection.</summary>
    public bool Backhauls { get; init; }

    /// <summary>The code page of the text files that are not Unicode, such as windows-1251.</summary>
    public string? Encoding { get; init; }

    /// <summary>The roles of columns in the sheet of stops, each as ROLE=HEADING or ROLE:UNIT=HEADING.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>The same for the fleet's sheet.</summary>
    public IReadOnlyList<string> FleetColumns { get; init; } = [];

    /// <summary>Whether a road server will give the distances and times once the problem is read.</summary>
    internal bool RoadsFollow { get; init; }

    /// <summary>Gives the bytes of each file that the options or a fleet's rows name.</summary>
    internal Func<string, ReadOnlyMemory<byte>> Load { get; init; } = InputFile.Read;

    /// <summary>Takes how the sheets' columns are read.</summary>
    internal SheetLog? SheetLog { get; init; }
}
