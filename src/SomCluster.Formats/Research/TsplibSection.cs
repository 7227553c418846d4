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

    /// <summary>Reads rows of an id and its values into columns, in the order of the ids.</summary>
    /// <param name="ids">The ids, each of which must have exactly one row.</param>
    /// <param name="width">The values in a row.</param>
    /// <param name="absent">What a row's last value is when it is left out, if it may be.</param>
    public double[][] Columns(IdRange ids, int width, double? absent = null)
    {
        if (Rows != ids.Count)
        {
            throw Error($"{Name} has {Rows:N0} rows, but {ids.Source}. Each {ids.Noun} needs one row.");
        }

        double[][] columns = [.. Enumerable.Range(0, width).Select(_ => new double[Rows])];
        var lines = new int[Rows];
        var reader = Open();
        var idName = $"the {ids.Noun}'s id in {Name}";
        var shape = $"A row of {Name} holds an id and {width} {(width == 1 ? "value" : "values")}";
        for (var row = 0; row < Rows && reader.NextLine(); row++)
        {
            var index = ids.IndexOf(reader.Integer(idName), reader);
            if (lines[index] != 0)
            {
                throw reader.Error($"{Name} lists {ids.Noun} {ids.First + index} twice, here and on line "
                    + $"{lines[index]}. Give each {ids.Noun} its own id.");
            }

            lines[index] = reader.Line;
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
        }

        return columns;
    }
}
