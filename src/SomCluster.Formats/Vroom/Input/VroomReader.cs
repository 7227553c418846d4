using System.Text.Json;
using SomCluster.Formats.Json;

namespace SomCluster.Formats.Vroom;

/// <summary>Reads VROOM's input format.</summary>
internal static class VroomReader
{
    /// <summary>Whether a JSON text is meant to be in this format, by the keys at its top.</summary>
    public static bool Recognises(ReadOnlySpan<byte> text)
    {
        var (vehicles, tasks) = (false, false);
        var json = new Utf8JsonReader(text, JsonCursor.Options);
        try
        {
            for (json.Read(); !(vehicles && tasks) && json.Read() && json.TokenType == JsonTokenType.PropertyName;)
            {
                var key = json.GetString();
                if (key is "depots" or "stops" or "fleet")
                {
                    return false;
                }

                json.Read();
                vehicles |= key == "vehicles" && json.TokenType == JsonTokenType.StartArray;
                tasks |= key is "jobs" or "matrices";
                json.Skip();
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // Whichever reader gets the text says what is wrong with it.
        }

        return vehicles || tasks;
    }

    /// <summary>The object at the top of a text.</summary>
    /// <exception cref="InputException">The text is not a JSON object.</exception>
    public static VroomObject Open(ReadOnlyMemory<byte> text, string fileName) =>
        new(JsonPart.Whole(text, fileName), "document");

    /// <exception cref="InputException">The input is wrong.</exception>
    public static VroomInput Read(VroomObject root)
    {
        var vehicleParts = root.Required("vehicles").Items();
        if (vehicleParts is not [var first, ..])
        {
            throw root.Error("'vehicles' is empty, and a problem needs one.");
        }

        var strays = new StrayKeys();
        var loadKinds = new VroomObject(first, "vehicle")["capacity"]?.Wholes().Length ?? 0;
        if (loadKinds > Limits.LoadKinds)
        {
            throw first.Error($"'capacity' has {loadKinds} kinds of load, and the limit is {Limits.LoadKinds}.");
        }

        var tasks = new TaskReader(loadKinds, strays);
        root["jobs"]?.Items().ForEach(tasks.ReadJob);
        root["shipments"]?.Items().ForEach(tasks.ReadShipment);
        var vehicles = vehicleParts.ConvertAll(new VehicleReader(loadKinds, tasks, strays).Read);
        var matrices = new MatrixReader(strays).ReadAll(root);

        // These are vroom-express's, which hands VROOM the whole request.
        _ = root["options"];
        root.Close(strays);
        var input = new VroomInput([.. vehicles], [.. tasks.Tasks], matrices, [.. strays.Warnings]);
        return InputFaults.First(input) is { } fault ? throw root.Error(fault) : input;
    }
}
