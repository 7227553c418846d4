using System.Buffers.Text;
using System.Text.Json;
using SomCluster.Formats.Json;

namespace SomCluster.Formats.Vroom;

/// <summary>Reads single values as strictly as VROOM does: 300 is a duration, and 300.0 or null is not.</summary>
internal static class VroomValues
{
    public static uint Whole(this JsonPart part) =>
        (uint)part.Whole(uint.MaxValue, $"a whole number from 0 to {uint.MaxValue}");

    public static ulong Whole(this JsonPart part, ulong most, string wanted)
    {
        var text = part.Text.Span[part.Start..part.End];
        return Utf8Parser.TryParse(text, out ulong value, out var length) && length == text.Length && value <= most
            ? value
            : throw part.Open().Expected(wanted);
    }

    public static ulong Id(this JsonPart part) => part.Whole(ulong.MaxValue, "a whole number of 0 or more");

    public static string String(this JsonPart part)
    {
        var json = part.Open();
        json.Expect(JsonTokenType.String, "a string");
        return json.Text();
    }

    public static List<JsonPart> Items(this JsonPart part, string wanted = "a list")
    {
        var json = part.Open();
        json.Expect(JsonTokenType.StartArray, wanted);
        var items = new List<JsonPart>();
        while (json.NextItem())
        {
            items.Add(json.Take());
        }

        return items;
    }

    /// <summary>An object's values, each with its key.</summary>
    public static List<JsonPart> Members(this JsonPart part)
    {
        var json = part.Open();
        json.Expect(JsonTokenType.StartObject, "an object");
        var members = new List<JsonPart>();
        while (json.NextKey())
        {
            members.Add(json.Take());
        }

        return members;
    }

    public static uint[] Wholes(this JsonPart part) => [.. part.Items("a list of whole numbers").Select(Whole)];

    public static GeoPoint Point(this JsonPart part)
    {
        const string Wanted = "[longitude, latitude]";
        return part.Items(Wanted) is [var longitude, var latitude, ..]
            ? new GeoPoint(longitude.Open().Number(), latitude.Open().Number())
            : throw part.Error($"'{part.Key}' must be {Wanted}.");
    }

    public static VroomWindow Window(this JsonPart part)
    {
        var window = part.Items("[start, end]") is [var start, var end, ..]
            ? new VroomWindow(start.Whole(), end.Whole())
            : throw part.Error($"A window in '{part.Key}' must be [start, end].");
        return window.Start <= window.End
            ? window
            : throw part.Error($"The window [{window.Start}, {window.End}] in '{part.Key}' ends before it starts.");
    }
}
