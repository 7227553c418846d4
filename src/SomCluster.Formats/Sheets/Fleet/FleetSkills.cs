namespace SomCluster.Formats.Sheets;

/// <summary>Reads what a fleet's vehicles have: lists of skills, or a column of yes and no for each.</summary>
internal sealed class FleetSkills
{
    private readonly Table table;
    private readonly List<Heading> lists;
    private readonly List<Heading> flags;

    public FleetSkills(Table table)
    {
        this.table = table;
        lists = table.Candidates(Role.Skills);
        lists.ForEach(column => table.Use(column, "the skills"));
        flags = [.. table.Unused.Where(column => table.RoleOf(column) is null && table.Holds(column, Content.YesOrNo))];
    }

    public bool Any => lists.Count + flags.Count > 0;

    /// <summary>The skill that a column of yes and no is about: "tail lift" for "Needs tail lift?".</summary>
    public static string NameIn(Heading column) => string.Join(
        ' ', column.Terms.Where(term => !term.Means("need", "filler", "skill", "vehicle")).Select(term => term.Text));

    /// <summary>The skills in a row of the stops or the fleet. Case and accents do not count.</summary>
    public static string[] Of(Table table, int row, List<Heading> lists, List<Heading> flags) =>
    [
        .. lists.SelectMany(column => WordText.List(table[row, column]))
            .Select(name => WordText.Key(name))
            .Where(name => name != "none").Union(flags.Where(column => table.IsYes(row, column) is true).Select(NameIn)),
    ];

    /// <summary>Whether the fleet says who has a skill.</summary>
    public bool Knows(string skill) => skill.Length > 0 && (flags.Any(column => NameIn(column) == skill)
        || table.Rows.Any(row => Of(table, row, lists, []).Contains(skill)));

    /// <summary>Each row's skills. A column of yes and no counts where some stop needs its skill.</summary>
    public string[][] Read(ProblemData data)
    {
        var needed = data.Skills.SelectMany(skills => skills).Distinct().ToList();
        var used = flags.FindAll(column => needed.Any(skill => WordText.Key(skill) == NameIn(column)));
        used.ForEach(column => table.Use(column, $"the skill '{NameIn(column)}'"));
        var spellings = needed.ToLookup(skill => WordText.Key(skill));
        return [.. table.Rows.Select(row =>
            Of(table, row, lists, used).SelectMany(skill => spellings[skill].DefaultIfEmpty(skill)).ToArray())];
    }
}
