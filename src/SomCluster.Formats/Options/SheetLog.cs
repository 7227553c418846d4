namespace SomCluster.Formats.Options;

/// <summary>How the sheets of a problem were read. It can be asked after an error too, for as far as they got.</summary>
internal sealed class SheetLog
{
    /// <summary>Describes the sheet of stops, once it is open.</summary>
    public Func<SheetReport>? Stops { get; set; }

    /// <summary>Likewise for the fleet.</summary>
    public Func<SheetReport>? Fleet { get; set; }
}
