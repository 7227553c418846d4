using SomCluster.Formats.Files;

namespace SomCluster.Formats.Research;

/// <summary>Reads an EDGE_WEIGHT_SECTION in any of TSPLIB's nine layouts.</summary>
internal static class TsplibMatrix
{
    private const string FormatKey = "EDGE_WEIGHT_FORMAT";

    /// <summary>Which cells of a row are listed. One triangle by columns is the other triangle by rows.</summary>
    private static readonly Dictionary<string, (bool Left, bool Diagonal, bool Right)> Layouts = new()
    {
        ["FULL_MATRIX"] = (true, true, true),
        ["UPPER_ROW"] = (false, false, true),
        ["LOWER_ROW"] = (true, false, false),
        ["UPPER_DIAG_ROW"] = (false, true, true),
        ["LOWER_DIAG_ROW"] = (true, true, false),
        ["UPPER_COL"] = (true, false, false),
        ["LOWER_COL"] = (false, false, true),
        ["UPPER_DIAG_COL"] = (true, true, false),
        ["LOWER_DIAG_COL"] = (false, true, true),
    };

    public static double[] Read(TsplibDocument file, TsplibSection section, IdRange nodes)
    {
        var format = file.Word(FormatKey) ?? "FULL_MATRIX";
        if (!Layouts.TryGetValue(format, out var layout))
        {
            throw file.Error(FormatKey, $"{FormatKey} {InputFile.Quote(format)} is not a layout of a matrix. "
                + $"These are: {string.Join(", ", Layouts.Keys)}.");
        }

        var size = nodes.Count;
        var full = layout.Left && layout.Right;
        var needed = size * (size - 1L) / (full ? 1 : 2) + (layout.Diagonal ? size : 0);
        if (CountWords(section) is var found && found != needed)
        {
            throw section.Error($"{section.Name} has {found:N0} numbers, but {nodes.Source}, for which {format} needs "
                + $"{needed:N0}. Check DIMENSION and {FormatKey}.");
        }

        var matrix = new double[size * size];
        var reader = section.Open();
        for (var row = 0; row < size; row++)
        {
            var end = layout.Right ? size : row + (layout.Diagonal ? 1 : 0);
            for (var column = layout.Left ? 0 : row + (layout.Diagonal ? 0 : 1); column < end; column++)
            {
                reader.SeekWord();
                var distance = reader.Number("a distance");

                // Files put 0, -1 or a huge number on the diagonal, and no route uses it.
                matrix[row * size + column] = row == column ? 0 : distance;
                if (!full && row != column)
                {
                    matrix[column * size + row] = distance;
                }
            }
        }

        return matrix;
    }

    private static long CountWords(TsplibSection section)
    {
        var words = 0L;
        for (var reader = section.Open(); reader.SeekWord(); reader.Word())
        {
            words++;
        }

        return words;
    }
}
