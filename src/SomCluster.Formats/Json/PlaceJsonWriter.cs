using System.Text.Json;

namespace SomCluster.Formats.Json;

/// <summary>Writes the keys of a JSON problem's depots and stops.</summary>
internal sealed class PlaceJsonWriter(Utf8JsonWriter json, Problem problem, bool onEarth)
{
    private readonly ProblemData data = problem.Data;

    /// <summary>Times for a category that no type has mean nothing, and the reader takes them for a mistake.</summary>
    private readonly CategoryTimes[] categories = Array.FindAll(problem.Data.CategoryTimes, times =>
        problem.Fleet.Any(type => (type.Category == "" ? type.Name : type.Category) == times.Category));

    public void Write(int place)
    {
        json.WriteString("id", data.Ids[place]);
        if (problem.HasCoordinates)
        {
            json.WriteNumber(onEarth ? "longitude" : "x", data.X[place]);
            json.WriteNumber(onEarth ? "latitude" : "y", data.Y[place]);
            if (data.Z.Length > 0 && !onEarth)
            {
                json.WriteNumber("z", data.Z[place]);
            }
        }

        if (data.Windows.Length > 0 && data.Windows[place].Length > 0)
        {
            json.WriteWindows(data.Windows[place]);
        }
        else
        {
            json.WriteUnless("opens", problem.Opens(place), 0);
            json.WriteUnless("closes", problem.Closes(place), double.PositiveInfinity);
        }

        if (data.Sites.Length > 0)
        {
            json.WriteNumber("site", data.Sites[place]);
        }

        if (place >= data.DepotCount)
        {
            WriteStop(place);
        }

        json.WriteCarried(data, place);
    }

    private void WriteStop(int place)
    {
        json.WriteLoads("demand", problem.LoadKinds, kind => problem.Demand(place, kind));
        if (data.Collections.Length > 0)
        {
            json.WriteLoads("collection", problem.LoadKinds, kind => problem.Collection(place, kind));
        }

        json.WriteUnless("service", problem.Service(place), 0);
        json.WriteUnless("setup", data.Setup.Length > 0 ? data.Setup[place] : 0, 0);
        json.WriteUnless("release", problem.Release(place), 0);
        json.WriteUnless("penalty", problem.Penalty(place), double.PositiveInfinity);
        json.WriteUnless("priority", problem.Priority(place), 0);
        json.WriteNames("skills", data.Skills.Length > 0 ? data.Skills[place] : []);
        WritePins(data.Pins.Length > 0 ? data.Pins[place] : []);
        WriteByType("serviceByType", place, times => times.Service);
        WriteByType("setupByType", place, times => times.Setup);
    }

    private void WritePins(int[] types)
    {
        if (types.Length == 0)
        {
            return;
        }

        json.WriteStartArray("vehicles");
        foreach (var type in types)
        {
            if (data.Fleet[type].Name is [_, ..] name)
            {
                json.WriteStringValue(name);
                continue;
            }

            json.WriteStartObject();
            json.WriteNumber("type", type + 1);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteByType(string key, int place, Func<CategoryTimes, double[]> column)
    {
        if (categories.Length == 0 || categories.All(times => column(times).Length == 0))
        {
            return;
        }

        json.WriteStartObject(key);
        foreach (var times in categories.Where(times => column(times).Length > 0))
        {
            json.WriteNumber(times.Category, column(times)[place]);
        }

        json.WriteEndObject();
    }
}
