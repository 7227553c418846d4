namespace SomCluster.Formats.Sheets;

/// <summary>One point in time for each row, such as the opening of its second window, while it is being read.</summary>
internal sealed class TimeColumn
{
    public TimeColumn(Heading? heading, int rows)
    {
        Heading = heading;
        Values = new double[rows];
        Array.Fill(Values, double.NaN);
    }

    public Heading? Heading { get; }

    /// <summary>The minutes, or NaN where a row gives none.</summary>
    public double[] Values { get; }

    /// <summary>The rows that hold a number with no unit.</summary>
    public List<int> Bare { get; } = [];

    /// <summary>Whether some time is written like 0830.</summary>
    public bool Padded { get; set; }
}
