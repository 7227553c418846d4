namespace SomCluster.Formats.Sheets;

/// <summary>What the cells of a column look like. A 1 is both a number and a yes.</summary>
[Flags]
internal enum Content
{
    Nothing = 0,
    Amounts = 1 << 0,

    /// <summary>Times as on a clock, with or without a date.</summary>
    Clocks = 1 << 1,

    /// <summary>One or more spans of time, such as 08:00-12:00.</summary>
    Spans = 1 << 2,

    /// <summary>Dates without a time.</summary>
    Dates = 1 << 3,
    YesOrNo = 1 << 4,

    /// <summary>Anything that begins with a digit, as all of the first four and 12 High Street do.</summary>
    Figures = 1 << 5,

    /// <summary>What is neither a number, a time, a date nor a yes or no.</summary>
    Text = 1 << 6,

    /// <summary>Times as on a clock, with no date.</summary>
    TimesOfDay = 1 << 7,
    AnyTime = Amounts | Clocks,
    Any = Amounts | Clocks | Spans | Dates | YesOrNo | Figures | Text,
}
