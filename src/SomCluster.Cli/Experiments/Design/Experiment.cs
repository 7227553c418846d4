namespace SomCluster.Cli.Experiments;

/// <summary>An experiment file with everything in it read and checked.</summary>
/// <param name="Title">Its title.</param>
/// <param name="Note">What its report says under the title.</param>
/// <param name="Text">The file itself, for the record.</param>
/// <param name="Sections">Its parts.</param>
internal sealed record Experiment(string Title, string Note, string Text, Section[] Sections)
{
    /// <summary>Each job once, however many sections need it.</summary>
    public IEnumerable<PlannedJob> Jobs =>
        Sections.SelectMany(section => section.Cells).SelectMany(cell => cell.Jobs).DistinctBy(job => job.Key);
}
