namespace SomCluster.Formats.Files;

/// <summary>What a file's content looks like.</summary>
internal enum FileFormat
{
    /// <summary>A workbook, or any text that is none of the others.</summary>
    Sheet,
    Empty,
    Json,

    /// <summary>TSPLIB, and VRPLIB which extends it.</summary>
    Tsplib,
    Solomon,

    /// <summary>Li and Lim's shipments.</summary>
    LiLim,

    /// <summary>Sartori and Buriol's shipments on city roads.</summary>
    Sartori,
    Sol,
    Tour,

    /// <summary>LKH-3's list of each salesman's tour.</summary>
    Salesmen,

    /// <summary>Numbers parted by spaces, with nothing to say what they mean.</summary>
    BareNumbers,
}
