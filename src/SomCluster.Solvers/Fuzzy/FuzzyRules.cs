using System.Text.Json;

namespace SomCluster.Solvers.Fuzzy;

/// <summary>Reads a controller from a document such as config/fuzzy-rules.json.</summary>
internal static class FuzzyRules
{
    private const double LargestFactor = 100;

    private static readonly JsonDocumentOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, AllowDuplicateProperties = false };

    public static string DefaultText(string file = "fuzzy-rules.json")
    {
        using var reader = new StreamReader(typeof(FuzzyRules).Assembly.GetManifestResourceStream(file)!);
        return reader.ReadToEnd();
    }

    /// <summary>The SOM's controller.</summary>
    /// <exception cref="InputException">The document is not a set of rules.</exception>
    public static FuzzyController Parse(string text)
    {
        var outputs = Outputs(text, "alpha", "delta");
        return new FuzzyController(outputs[0], outputs[1]);
    }

    /// <summary>The outputs of these names, each of which every rule must set from x1 and x2.</summary>
    /// <exception cref="InputException">The document is not a set of rules.</exception>
    public static FuzzyOutput[] Outputs(string text, params string[] names)
    {
        try
        {
            using var document = JsonDocument.Parse(text, Lenient);
            var root = Fields(document.RootElement, "the document", ["x1", "x2", .. names, "rules"]);
            var rules = Field(root, "rules", "the document");
            if (rules.ValueKind != JsonValueKind.Array || rules.GetArrayLength() == 0)
            {
                throw Wrong("'rules' must be a list of at least one rule");
            }

            return Array.ConvertAll(names, name => Output(root, name, names));
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // A name with half of a surrogate pair is the second kind.
            throw new InputException($"The fuzzy rules are not valid JSON: {error.Message}", error);
        }
    }

    private static FuzzyOutput Output(JsonElement root, string name, string[] all)
    {
        var (x1, x2) = (Sets(root, "x1", Triangle), Sets(root, "x2", Triangle));
        var outputs = Sets(
            root, name, (peak, where) => (Peak: Factor(peak, where), Rules: new List<(FuzzySet, FuzzySet)>()));
        foreach (var (index, rule) in root.GetProperty("rules").EnumerateArray().Index())
        {
            var where = $"rule {index + 1}";
            Fields(rule, where, ["x1", "x2", .. all]);
            Named(outputs, rule, name, where).Rules.Add((Named(x1, rule, "x1", where), Named(x2, rule, "x2", where)));
        }

        return new FuzzyOutput([.. outputs.Values.Select(set => (set.Peak, set.Rules.ToArray()))]);
    }

    private static OrderedDictionary<string, T> Sets<T>(JsonElement root, string name, Func<JsonElement, string, T> read)
    {
        var sets = Field(root, name, "the document");
        return sets.ValueKind == JsonValueKind.Object
            ? new(sets.EnumerateObject()
                .Select(set => KeyValuePair.Create(set.Name, read(set.Value, $"{name}.{set.Name}"))))
            : throw Wrong($"'{name}' must be an object that names its sets");
    }

    private static FuzzySet Triangle(JsonElement set, string where)
    {
        Fields(set, where, "left", "peak", "right");
        var triangle = new FuzzySet(
            set.TryGetProperty("left", out var left) ? Number(left, $"{where}.left") : double.NegativeInfinity,
            Number(Field(set, "peak", where), $"{where}.peak"),
            set.TryGetProperty("right", out var right) ? Number(right, $"{where}.right") : double.PositiveInfinity);
        return triangle.Left <= triangle.Peak && triangle.Peak <= triangle.Right
            ? triangle
            : throw Wrong($"{where} must have its peak between left and right");
    }

    private static double Factor(JsonElement value, string where) =>
        Number(value, where) is > 0 and <= LargestFactor and var factor
            ? factor
            : throw Wrong($"{where} must be a factor above 0 and at most {LargestFactor}");

    private static double Number(JsonElement value, string where) =>
        value.ValueKind == JsonValueKind.Number && value.TryGetDouble(out var number) && double.IsFinite(number)
            ? number
            : throw Wrong($"{where} must be a number");

    private static T Named<T>(OrderedDictionary<string, T> sets, JsonElement rule, string variable, string where)
    {
        var name = Field(rule, variable, where).ToString();
        return sets.TryGetValue(name, out var set)
            ? set
            : throw Wrong($"{where} names the set '{name}', but {variable} has: {string.Join(", ", sets.Keys)}");
    }

    private static JsonElement Field(JsonElement owner, string name, string where) =>
        owner.TryGetProperty(name, out var value) ? value : throw Wrong($"{where} lacks '{name}'");

    /// <summary>The element, once it is sure to be an object with none but these fields.</summary>
    private static JsonElement Fields(JsonElement owner, string where, params string[] names)
    {
        if (owner.ValueKind != JsonValueKind.Object)
        {
            throw Wrong($"{where} must be an object with {string.Join(", ", names)}");
        }

        return owner.EnumerateObject().Select(field => field.Name).Except(names).FirstOrDefault() is { } unknown
            ? throw Wrong($"{where} has '{unknown}', which is none of {string.Join(", ", names)}")
            : owner;
    }

    private static InputException Wrong(string cause) => new($"The fuzzy rules are wrong: {cause}.");
}
