using SomCluster.Formats.Files;

namespace SomCluster.Formats.Research;

/// <summary>Reads a TSPLIB file's coordinates, and the rule or matrix that gives its distances.</summary>
internal static class TsplibDistances
{
    /// <summary>Rounding legs to whole numbers leaves nothing of a map whose diagonal is shorter than this.</summary>
    private const double ShortestRoundedDiagonal = 10;

    private const string TypeKey = "EDGE_WEIGHT_TYPE";

    private static readonly Dictionary<string, (Metric Metric, int Axes, Rounding Rounding)> Rules = new()
    {
        ["EUC_2D"] = (Metric.Euclidean, 2, Rounding.Nearest),
        ["EUC_3D"] = (Metric.Euclidean, 3, Rounding.Nearest),
        ["MAN_2D"] = (Metric.Manhattan, 2, Rounding.Nearest),
        ["MAN_3D"] = (Metric.Manhattan, 3, Rounding.Nearest),
        ["MAX_2D"] = (Metric.Maximum, 2, Rounding.Nearest),
        ["MAX_3D"] = (Metric.Maximum, 3, Rounding.Nearest),
        ["CEIL_2D"] = (Metric.Ceiling, 2, Rounding.None),
        ["ATT"] = (Metric.Att, 2, Rounding.None),
        ["GEO"] = (Metric.Geo, 2, Rounding.None),
        ["EXACT_2D"] = (Metric.Euclidean, 2, Rounding.None),
        ["XRAY1"] = (Metric.Maximum, 3, Rounding.None),
        ["XRAY2"] = (Metric.Maximum, 3, Rounding.None),
    };

    /// <summary>A problem that has its distances and nothing else, not even ids.</summary>
    public static ProblemData Read(TsplibDocument file, IdRange nodes, bool chooseRounding, List<string> notices)
    {
        var type = file.Word(TypeKey);
        if (type is not (null or "EXPLICIT") && !Rules.ContainsKey(type))
        {
            throw file.Error(TypeKey, $"{TypeKey} {InputFile.Quote(type)} is not supported. These are: "
                + $"{string.Join(", ", Rules.Keys)}, EXPLICIT.");
        }

        if (file.Section("EDGE_WEIGHT_SECTION") is { } weights)
        {
            return FromMatrix(file, weights, nodes, notices);
        }

        if (type == "EXPLICIT" || file.Section("NODE_COORD_SECTION") is not { } coordinates)
        {
            var lacking = type == "EXPLICIT" ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION";
            throw file.Error(TypeKey, $"The file has no {lacking} to take its distances from. It may be cut short.");
        }

        if (type is null)
        {
            type = coordinates.Width() == 3 ? "EUC_3D" : "EUC_2D";
            notices.Add($"The file has no {TypeKey}, so {type} is taken.");
        }

        var (metric, axes, rounding) = Rules[type];
        var data = At(coordinates.Columns(nodes, axes)) with { Metric = metric, Rounding = rounding };
        if (rounding == Rounding.Nearest && chooseRounding && Diagonal(data) is > 0 and < ShortestRoundedDiagonal)
        {
            notices.Add($"Distances are not rounded, since the whole map is only {Diagonal(data):0.###} across. "
                + "--rounding nearest rounds them all the same.");
            return data with { Rounding = Rounding.None };
        }

        return type is "XRAY1" or "XRAY2" ? data with { DistanceMatrix = XRay(file, data, type == "XRAY2") } : data;
    }

    private static ProblemData FromMatrix(
        TsplibDocument file, TsplibSection weights, IdRange nodes, List<string> notices)
    {
        var matrix = TsplibMatrix.Read(file, weights, nodes);
        if ((file.Section("NODE_COORD_SECTION") ?? file.Section("DISPLAY_DATA_SECTION")) is not { } coordinates)
        {
            return new ProblemData { Ids = [], DistanceMatrix = matrix };
        }

        notices.Add("Distances come from EDGE_WEIGHT_SECTION, and not from the coordinates.");
        return At(coordinates.Columns(nodes, Math.Clamp(coordinates.Width(), 2, 3))) with { DistanceMatrix = matrix };
    }

    private static ProblemData At(double[][] axes) =>
        new() { Ids = [], X = axes[0], Y = axes[1], Z = axes.Length > 2 ? axes[2] : [] };

    private static double Diagonal(ProblemData data)
    {
        static double Extent(double[] axis) => axis.Length == 0 ? 0 : axis.Max() - axis.Min();
        return double.Hypot(double.Hypot(Extent(data.X), Extent(data.Y)), Extent(data.Z));
    }

    /// <summary>
    /// The time that the slowest of a diffractometer's three motors takes. The first turns full circle.
    /// </summary>
    private static double[] XRay(TsplibDocument file, ProblemData data, bool unequalMotors)
    {
        var size = data.X.Length;
        if (size - 1 > Limits.StopsWithMatrix)
        {
            throw file.Error(
                TypeKey, $"XRAY distances need a matrix, whose limit is {Limits.StopsWithMatrix:N0} stops.");
        }

        var (first, second, third) = unequalMotors ? (1.25, 1.5, 1.15) : (1, 1, 1);
        var matrix = new double[size * size];
        for (var cell = 0; cell < matrix.Length; cell++)
        {
            var (from, to) = Math.DivRem(cell, size);
            var turn = Math.Abs(data.X[from] - data.X[to]);
            var slowest = Math.Max(
                Math.Min(turn, Math.Abs(turn - 360)) / first,
                Math.Max(Math.Abs(data.Y[from] - data.Y[to]) / second, Math.Abs(data.Z[from] - data.Z[to]) / third));
            matrix[cell] = Geometry.Round(100 * slowest, Rounding.Nearest);
        }

        return matrix;
    }
}
