using SomCluster.Formats.Files;

namespace SomCluster.Formats.Research;

/// <summary>A section of a TSPLIB file, found but not yet parsed.</summary>
/// <param name="FileName">The file, for messages.</param>
/// <param name="Name">Its keyword, such as NODE_COORD_SECTION.</param>
/// <param name="Line">The keyword's line.</param>
internal sealed record TsplibSection(string FileName, string Name, int Line)
{
    public ReadOnlyMemory<byte> Body { get; set; }

    /// <summary>The lines that hold anything, not counting a closing -1.</summary>
    public int Rows { get; set; }

    public LineReader Open() => new(Body.Span, FileName, Line);

    public InputException Error(string message) => InputFile.Error(FileName, Line, message);

    /// <summary>The id of the first node or vehicle: 1, as the format has it, or 0 where a row says so.</summary>
    public int FirstId()
    {
        var reader = Open();
        while (reader.NextLine())
        {
            if (LineReader.TryParse(reader.Word(), out var id) && id == 0)
            {
                return 0;
            }
        }

        return 1;
    }

    /// <summary>The number of values after the id in the first row.</summary>
    public int Width()
    {
        var reader = Open();
        var words = 0;
        for (reader.NextLine(); reader.HasWord; reader.Word())
        {
            words++;
        }

        return words - 1;
    }

    /// <summary>Whether the last word is the -1 that ends a list.</summary>
    public bool EndsWithMark() => Body.Span.TrimEnd(" \t\r\n"u8).EndsWith("-1"u8);

    /// <summary>Reads a list of ids, which may wrap anywhere and end with -1, as their indexes.</summary>
    public SortedSet<int> Listed(IdRange ids, string what)
    {
        var listed = new SortedSet<int>();
        var reader = Open();
        while (reader.SeekWord() && reader.Integer(what) is not -1 and var id)
        {
            if (!listed.Add(ids.IndexOf(id, reader)))
            {
                throw reader.Error($"{Name} lists {ids.Noun} {id} twice.");
            }
        }

        return reader.SeekWord() ? throw reader.Error($"{Name} goes on after the -1 that ends it.") : listed;
    }

    /// <summary>Reads rows of an id and its values into columns, in the order of the ids.</summary>
    /// <param name="ids">The ids, each of which must have exactly one row.</param>
    /// <param name="width">The values in a row.</param>
    /// <param name="absent">What a row's last value is when it is left out, if it may be.</param>
    public double[][] Columns(IdRange ids, int width, double? absent = null)
    {
        double[][] columns = [.. Enumerable.Range(0, width).Select(_ => new double[Rows])];
        var shape = $"A row of {Name} holds an id and {width} {(width == 1 ? "value" : "values")}";
        ReadRows(ids, (index, reader) =>
        {
            for (var column = 0; column < width; column++)
            {
                columns[column][index] = reader.HasWord ? reader.Number(Name)
                    : column == width - 1 && absent is { } value ? value
                    : throw reader.Error($"{shape}, but this one ends early.");
            }

            if (reader.HasWord)
            {
                throw reader.Error($"{shape}, but this one goes on with {InputFile.Quote(reader.RestText)}.");
            }
        });
        return columns;
    }

    /// <summary>Reads rows of an id and any number of values, in the order of the ids.</summary>
    public double[][] Lists(IdRange ids)
    {
        var lists = new double[Rows][];
        ReadRows(ids, (index, reader) =>
        {
            var values = new List<double>();
            while (reader.HasWord)
            {
                values.Add(reader.Number(Name));
            }

            lists[index] = [.. values];
        });
        return lists;
    }

    private void ReadRows(IdRange ids, Action<int, LineReader> readValues)
    {
        if (Rows != ids.Count)
        {
            throw Error($"{Name} has {Rows:N0} rows, but {ids.Source}. Each {ids.Noun} needs one row.");
        }

        var lines = new int[Rows];
        var reader = Open();
        var idName = $"the {ids.Noun}'s id in {Name}";
        for (var row = 0; row < Rows && reader.NextLine(); row++)
        {
            var index = ids.IndexOf(reader.Integer(idName), reader);
            if (lines[index] != 0)
            {
                throw reader.Error($"{Name} lists {ids.Noun} {ids.First + index} twice, here and on line "
                    + $"{lines[index]}. Give each {ids.Noun} its own id.");
            }

            lines[index] = reader.Line;
            readValues(index, reader);
        }
    }
}
