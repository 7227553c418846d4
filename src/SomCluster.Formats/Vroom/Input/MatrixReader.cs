using System.Text.Json;
using SomCluster.Formats.Json;

namespace SomCluster.Formats.Vroom;

/// <summary>Reads the custom matrices. Those with the same text are read once, and shared.</summary>
internal sealed class MatrixReader(StrayKeys strays)
{
    private const int MostCompared = 16;

    private readonly List<(JsonPart Part, VroomMatrix Matrix)> read = [];

    /// <summary>Reads 'matrices', or else the older 'matrix', which holds the usual profile's durations.</summary>
    public Dictionary<string, VroomMatrices> ReadAll(VroomObject root) => root["matrices"] is { } profiles
        ? profiles.Members().DistinctBy(profile => profile.Key).ToDictionary(profile => profile.Key, ReadProfile)
        : root["matrix"] is { } matrix ? new() { [VroomVehicle.UsualProfile] = new(Read(matrix), null, null) }
        : [];

    private static VroomMatrix Parse(JsonPart part)
    {
        var rows = part.Open();
        rows.Expect(JsonTokenType.StartArray, "a list of rows");
        var size = rows.NextItem() ? rows.Take().Items("a list of rows").Count : 0;

        // A number and its comma take two bytes, so a short text cannot make a large allocation.
        var cells = size > 0 && 2L * size * size <= part.End - part.Start ? new uint[size * size] : throw NoSquare(part);
        var json = new Utf8JsonReader(part.Text.Span[part.Start..part.End], JsonCursor.Options);
        json.Read();
        for (var row = 0; row < size; row++)
        {
            Expect(ref json, JsonTokenType.StartArray, part);
            for (var column = 0; column < size; column++)
            {
                json.Read();
                if (json.TokenType != JsonTokenType.Number || !json.TryGetUInt32(out cells[row * size + column]))
                {
                    throw json.TokenType == JsonTokenType.EndArray ? NoSquare(part) : part.ErrorAt(
                        part.Start + (int)json.TokenStartIndex,
                        $"'{part.Key}' needs a whole number from 0 to {uint.MaxValue} at [{row}][{column}].");
                }
            }

            Expect(ref json, JsonTokenType.EndArray, part);
        }

        Expect(ref json, JsonTokenType.EndArray, part);
        return new VroomMatrix(size, cells);
    }

    private static void Expect(ref Utf8JsonReader json, JsonTokenType token, JsonPart part)
    {
        if (!json.Read() || json.TokenType != token)
        {
            throw NoSquare(part);
        }
    }

    private static InputException NoSquare(JsonPart part) =>
        part.Error($"'{part.Key}' must be a square: one or more rows, each with as many numbers as there are rows.");

    private VroomMatrices ReadProfile(JsonPart part)
    {
        var profile = new VroomObject(part, "profile");
        VroomMatrix? Matrix(string key) => profile[key] is { } matrix ? Read(matrix) : null;
        var matrices = new VroomMatrices(Matrix("durations"), Matrix("distances"), Matrix("costs"));
        profile.Close(strays);
        return matrices;
    }

    private VroomMatrix Read(JsonPart part)
    {
        foreach (var (earlier, matrix) in read.Take(MostCompared))
        {
            if (part.Text.Span[part.Start..part.End].SequenceEqual(earlier.Text.Span[earlier.Start..earlier.End]))
            {
                return matrix;
            }
        }

        read.Add((part, Parse(part)));
        return read[^1].Matrix;
    }
}
