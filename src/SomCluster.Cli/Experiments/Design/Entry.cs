using System.Text.Json;
using SomCluster.Cli.Options;
using SomCluster.Formats.Files;

namespace SomCluster.Cli.Experiments;

/// <summary>A value of an experiment file, which refuses by its place when it is not what is wanted.</summary>
/// <param name="Json">The value.</param>
/// <param name="Place">Such as "methods[2].set"; empty for the whole file.</param>
internal sealed record Entry(JsonElement Json, string Place)
{
    public bool IsNull => Json.ValueKind == JsonValueKind.Null;

    public bool IsObject => Json.ValueKind == JsonValueKind.Object;

    public bool IsList => Json.ValueKind == JsonValueKind.Array;

    /// <summary>A text, a number or a truth value, as one would type it.</summary>
    public string Text => Json.ValueKind switch
    {
        JsonValueKind.String => Json.GetString()!,
        JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False => Json.GetRawText(),
        _ => throw Wrong("must be a text, a number, true or false"),
    };

    public OptionValue Value => new(Place, Text);

    /// <summary>The items of a list, or else the value alone.</summary>
    public Entry[] Items => !IsList ? [this]
        : Json.GetArrayLength() == 0 ? throw Wrong("must not be empty")
        : [.. Json.EnumerateArray().Select((item, index) => new Entry(item, $"{Place}[{index}]"))];

    public (string Key, Entry Value)[] Fields => IsObject
        ? [.. Json.EnumerateObject().Select(pair => (pair.Name, new Entry(pair.Value, PlaceOf(pair.Name))))]
        : throw Wrong("must be an object");

    public Entry? this[string key] =>
        IsObject ? Fields.FirstOrDefault(pair => pair.Key == key && !pair.Value.IsNull).Value : null;

    /// <summary>The entry, once it is sure to be an object with none but these keys.</summary>
    public Entry Only(IReadOnlyCollection<string> keys) =>
        Fields.FirstOrDefault(pair => !keys.Contains(pair.Key)).Key is { } unknown
            ? throw Wrong($"has no key '{unknown}'. Did you mean '{Spelling.Nearest(unknown, keys)}'?")
            : this;

    public InputException Wrong(string cause) =>
        new($"{(Place is "" ? "The experiment" : Place)} {cause}{(cause[^1] is '.' or '?' ? "" : ".")}");

    private string PlaceOf(string key) => Place is "" ? key : $"{Place}.{key}";
}
