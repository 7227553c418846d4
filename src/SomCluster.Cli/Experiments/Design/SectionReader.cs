using SomCluster.Formats.Files;

namespace SomCluster.Cli.Experiments;

/// <summary>Reads one section of an experiment. What it does not say, the top of the file may.</summary>
internal sealed class SectionReader(Entry root, Entry section, SolveLine line, string folder)
{
    private const int PlottedByDefault = 3;

    private readonly Dictionary<string, ReferenceTable> tables = [];

    public static string[] Keys { get; } =
    [
        "title", "note", "files", "methods", "seeds", "best", "published", "compare", "equal-time", "plot",
        .. SolveLine.Keys.Except(["method"]),
    ];

    private Entry? this[string key] => section[key] ?? root[key];

    public Section Read(CancellationToken stop)
    {
        var (cases, variants) = (Cases(), Variants());
        var cells = new List<Cell>();
        foreach (var (file, variant) in cases.SelectMany(_ => variants, (file, variant) => (file, variant)))
        {
            stop.ThrowIfCancellationRequested();
            cells.Add(CellOf(file, variant));
        }

        string[] caseNames = [.. cases.Select(file => file.Name)], names = [.. variants.Select(variant => variant.Name)];
        var own = section == root ? null : section;
        return new Section(own?["title"]?.Text ?? own?.Place ?? "", own?["note"]?.Text ?? "", [.. cells])
        {
            Comparisons = this["compare"] is { } pairs
                ? [.. pairs.Items.Select(pair => pair is { IsList: true, Items: [var one, var other] }
                    ? (Among(names, one), Among(names, other))
                    : throw pair.Wrong("must be a list of two methods' names"))]
                : [.. names.Skip(1).Select(name => (names[0], name))],
            EqualTime = this["equal-time"]?.Value.Count(1),
            Plotted = [.. this["plot"]?.Items.Select(item => Among(caseNames, item)) ?? caseNames.Take(PlottedByDefault)],
        };
    }

    private static string Among(string[] names, Entry name) => names.Contains(name.Text)
        ? name.Text
        : throw name.Wrong($"names '{name.Text}', which is not there. Did you mean '{Spelling.Nearest(name.Text, names)}'?");

    private static T[] Distinct<T>(Entry list, T[] items, Func<T, string> name, string remedy) =>
        items.CountBy(name).FirstOrDefault(count => count.Value > 1).Key is { } twice
            ? throw list.Wrong($"has '{twice}' twice. {remedy}")
            : items;

    private Case[] Cases()
    {
        var list = this["files"] ?? throw section.Wrong("needs 'files'");
        var shared = section == root
            ? Choice.In(root)
            : [.. Choice.In(root).SelectMany(_ => Choice.In(section), (outer, inner) => outer.Under(inner))];
        Case[] cases =
        [
            .. from item in list.Items
               let entry = item.IsObject ? item.Only(["file", "class", "name", .. SolveLine.Keys.Except(["method"])]) : item
               from path in Expand(item.IsObject ? item["file"] ?? throw item.Wrong("needs 'file'") : item)
               from outer in shared
               from inner in Choice.In(entry)
               let choice = outer.Under(inner)
               let name = entry["name"]?.Text ?? Path.GetFileNameWithoutExtension(path)
               select new Case(name + choice.Label, entry["class"]?.Text ?? "", path, choice),
        ];
        return Distinct(list, cases, file => file.Name, "Give each a 'name'.");
    }

    /// <summary>The files that a name with * or ? stands for, in order.</summary>
    private string[] Expand(Entry file)
    {
        var (within, name) = (Path.GetDirectoryName(file.Text) ?? "", Path.GetFileName(file.Text));
        var place = Path.Combine(folder, within);
        var found = name.AsSpan().ContainsAny('*', '?') && Directory.Exists(place)
            ? Directory.GetFiles(place, name).Select(path => Path.Combine(within, Path.GetFileName(path)))
            : File.Exists(Path.Combine(place, name)) ? [file.Text] : [];
        return found.Order(StringComparer.Ordinal).ToArray() is [_, ..] paths
            ? paths
            : throw file.Wrong(
                $"names '{file.Text}', which is not in {Path.GetFullPath(folder)}. --data names another folder");
    }

    private Variant[] Variants()
    {
        var list = this["methods"] ?? throw section.Wrong("needs 'methods'");
        return Distinct(list, [.. list.Items.SelectMany(VariantsOf)], variant => variant.Name, "Give each a 'name'.");
    }

    private IEnumerable<Variant> VariantsOf(Entry entry)
    {
        var method = entry.IsObject
            ? entry.Only(["name", "seeds", "pool", "paper", .. SolveLine.Keys])["method"]
                ?? throw entry.Wrong("needs 'method'")
            : entry;
        var choices = entry.IsObject ? Choice.In(entry) : [Choice.OfMethod(entry)];
        var name = entry["name"]?.Text ?? (method.IsList ? "" : method.Text);
        var listed = entry["seeds"] ?? this["seeds"];
        long[] seeds = [.. listed?.Items.Select(seed => seed.Value.Whole(long.MinValue)) ?? [new SolveOptions().Seed]];
        seeds = Distinct(listed ?? entry, seeds, seed => $"{seed}", "It would count double.");
        var paper = entry["paper"]?.Only(["where", .. Measure.Published.Select(measure => measure.Name)]);
        return entry["pool"]?.Value.Switch() == true
            ? [new Variant(name, choices, seeds, paper)]
            : choices.Select(choice => new Variant((name + choice.Label).Trim(), [choice], seeds, paper));
    }

    private Cell CellOf(Case file, Variant variant)
    {
        try
        {
            PlannedJob[] jobs =
                [.. variant.Choices.SelectMany(choice => line.Plan(file.Path, file.Choice.Under(choice), variant.Seeds))];
            var keys = KeysOf(file, jobs[0].Problem);
            return new Cell(file.Name, file.Class, variant.Name, jobs)
            {
                BestKnown = this["best"] is { } best ? Table(best).Find("best", keys) : null,
                Published = Published(variant.Paper, keys),
            };
        }
        catch (InputException error)
        {
            throw new InputException($"{variant.Name} on {file.Name}: {error.Message}", error);
        }
    }

    /// <summary>What a row of a table must agree with.</summary>
    private static Dictionary<string, string> KeysOf(Case file, Problem problem)
    {
        var keys = new Dictionary<string, string>
        {
            ["file"] = file.Path,
            ["class"] = file.Class,
            ["objective"] = $"{problem.Objective}",
            ["rounding"] = $"{problem.Data.Rounding}",
        };
        if (file.Choice.TextOf("vehicles") is { } vehicles)
        {
            keys["vehicles"] = vehicles;
        }

        return keys;
    }

    private Dictionary<string, double> Published(Entry? paper, Dictionary<string, string> keys)
    {
        if (paper is null)
        {
            return [];
        }

        var table = Table(this["published"] ?? throw paper.Wrong("needs a table under 'published'"));
        foreach (var (column, value) in paper["where"]?.Fields ?? [])
        {
            table.Require(column);
            keys[column] = value.Text;
        }

        return paper.Fields.Where(pair => pair.Key != "where")
            .Select(pair => (pair.Key, Value: table.Find(pair.Value.Text, keys)))
            .Where(pair => pair.Value is not null)
            .ToDictionary(pair => pair.Key, pair => pair.Value!.Value);
    }

    private ReferenceTable Table(Entry file) => tables.GetValueOrDefault(file.Text)
        ?? (tables[file.Text] = new ReferenceTable(Path.Combine(folder, file.Text), file.Place));

    private sealed record Case(string Name, string Class, string Path, Choice Choice);

    private sealed record Variant(string Name, Choice[] Choices, long[] Seeds, Entry? Paper);
}
