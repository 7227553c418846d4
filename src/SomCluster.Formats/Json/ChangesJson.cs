using System.Text.Json;

namespace SomCluster.Formats.Json;

/// <summary>The <c>changes</c> of a JSON result.</summary>
internal static class ChangesJson
{
    private static readonly Dictionary<string, ChangeKind> Kinds = Enum.GetValues<ChangeKind>().ToDictionary(NameOf);

    public static string NameOf(ChangeKind kind) => kind.ToString().ToLowerInvariant();

    public static void Write(Utf8JsonWriter json, IEnumerable<Change> changes) =>
        json.WriteObjects("changes", changes, change =>
        {
            json.WriteString("vehicle", change.Vehicle);
            json.WriteString("kind", NameOf(change.Kind));
            json.WriteString("id", change.Id);
            if (change.Other != "")
            {
                json.WriteString("other", change.Other);
            }

            json.WriteString("message", change.Message);
        });

    /// <summary>Passes over a change of a kind that a later version has added.</summary>
    public static List<Change> Read(JsonPart part)
    {
        var json = part.Open();
        var changes = new List<Change>();
        json.Expect(JsonTokenType.StartArray, "a list");
        while (json.NextItem())
        {
            json.Expect(JsonTokenType.StartObject, "a list of objects");
            var texts = new Dictionary<string, string>();
            while (json.NextKey())
            {
                texts[json.Key] = json.Kind == JsonTokenType.String ? json.Text() : "";
                json.Take();
            }

            string Text(string key) => texts.GetValueOrDefault(key, "");
            if (Kinds.TryGetValue(Text("kind"), out var kind))
            {
                changes.Add(new Change(Text("vehicle"), kind, Text("id"), Text("message")) { Other = Text("other") });
            }
        }

        return changes;
    }
}
