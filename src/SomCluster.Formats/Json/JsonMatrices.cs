using System.Text.Json;
using SomCluster.Formats.Files;

namespace SomCluster.Formats.Json;

/// <summary>Reads a JSON problem's matrices: its own, and those of its profiles.</summary>
internal static class JsonMatrices
{
    public static Profile[] ReadProfiles(JsonPart part, ProblemData data)
    {
        var profiles = new List<Profile>();
        var json = part.Open();
        json.Expect(JsonTokenType.StartObject, "an object with a key for each profile");
        while (json.NextKey())
        {
            var name = json.Key;
            json.Expect(JsonTokenType.StartObject, "an object with 'distances', 'times' or 'costs'");
            if (profiles.Exists(profile => profile.Name == name))
            {
                throw json.Error($"{InputFile.Quote(name)} appears twice in 'profiles'.");
            }

            var keys = json.Parts(JsonVocabulary.ProfileKeys, "a profile");
            double[] Matrix(string key) => keys.TryGetValue(key, out var rows) ? Read(rows, data) : [];
            profiles.Add(new Profile(name)
            {
                DistanceMatrix = Matrix("distances"),
                TimeMatrix = Matrix("times"),
                CostMatrix = Matrix("costs"),
            });
        }

        return [.. profiles];
    }

    public static double[] Read(JsonPart part, ProblemData data)
    {
        var size = data.Ids.Length;
        var shape = $"'{part.Key}' needs {size} rows of {size} numbers: the depots, then the stops.";
        var json = part.Open();
        json.Expect(JsonTokenType.StartArray, "a list of rows");
        if (size - data.DepotCount > Limits.StopsWithMatrix)
        {
            throw json.Error($"There are {size - data.DepotCount:N0} stops, and the limit is "
                + $"{Limits.StopsWithMatrix:N0} with a matrix.");
        }

        // A number and its comma take two bytes, so a short text cannot make a large allocation.
        var matrix = 2L * size * size <= part.End - part.Start ? new double[size * size] : throw json.Error(shape);
        var row = 0;
        for (; json.NextItem(); row++)
        {
            json.Expect(JsonTokenType.StartArray, "a list of rows");
            var column = 0;
            for (; json.NextItem(); column++)
            {
                var value = json.Kind == JsonTokenType.Null ? double.PositiveInfinity : json.Amount();
                if (row < size && column < size && row != column)
                {
                    matrix[row * size + column] = value;
                }
            }

            if (column != size)
            {
                throw json.Error($"Row {row + 1} has {column} numbers. {shape}");
            }
        }

        return row == size ? matrix : throw json.Error($"There are {row} rows. {shape}");
    }
}
