using System.Text.RegularExpressions;
using Akka.Configuration;
using Akka.Configuration.Hocon;
using SomCluster.Cli.Options;
using SomCluster.Formats.Files;

namespace SomCluster.Cli.Hosting;

/// <summary>A node's HOCON file: its options by name, and blocks that override the built-in defaults.</summary>
internal sealed partial record ConfigFile(string Text, Dictionary<string, OptionValue> Values)
{
    private static readonly string[] Blocks = ["somcluster", "akka"];

    public static ConfigFile None { get; } = new("", []);

    /// <summary>Reads each option's value as the text that a command line would give.</summary>
    public static ConfigFile Read(OptionValue path, string[] keys)
    {
        var text = SmallFile.Read(path.Text, path.Source);
        Inspect(text, path.Text);
        var values = new Dictionary<string, OptionValue>();
        foreach (var (key, value) in Parse(text, path.Text).Where(entry => !Blocks.Contains(entry.Key)))
        {
            var source = $"'{key}' in {path.Text}";
            if (!keys.Contains(key))
            {
                throw new InputException(key.All(letter => char.IsAsciiLetter(letter) || letter is '-' or '_')
                    ? $"{source} is no option of a node. Did you mean '{Spelling.Nearest(key, keys)}'?"
                    : Malformed(path.Text));
            }

            if (TextOf(value, source) is { Length: > 0 } given)
            {
                values[key] = new OptionValue(source, given);
            }
        }

        return new ConfigFile(text, values);
    }

    /// <summary>Keeps the store's password out of any log.</summary>
    public override string ToString() => nameof(ConfigFile);

    /// <summary>
    /// The parser drops the rest of a file in silence after a stray quote or bracket, and overflows the stack on a
    /// substitution that leads back to itself.
    /// </summary>
    private static void Inspect(string text, string path)
    {
        var bare = QuotedOrComment().Replace(text, "");
        if (bare.Contains("${", StringComparison.Ordinal))
        {
            throw new InputException($"{path}: ${{...}} is not supported. Set the option's SOMCLUSTER_* variable.");
        }

        var depth = 0;
        foreach (var letter in bare)
        {
            depth += letter is '{' or '[' ? 1 : letter is '}' or ']' ? -1 : 0;
            if (letter == '"' || depth is < 0 or > Limits.JsonDepth)
            {
                throw new InputException($"{path} is not valid HOCON: it has a stray {letter}.");
            }
        }

        if (depth > 0)
        {
            throw new InputException($"{path} is not valid HOCON: a bracket is never closed.");
        }
    }

    [GeneratedRegex(@"""(?:[^""\\\n]|\\.)*""|(?:#|//).*")]
    private static partial Regex QuotedOrComment();

    private static List<KeyValuePair<string, HoconValue>> Parse(string text, string path)
    {
        try
        {
            var config = ConfigurationFactory.ParseString(text);
            return config.IsEmpty ? [] : [.. config.AsEnumerable()];
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The parser throws many kinds, and can quote the text, which may hold the store's password.
            throw new InputException(Malformed(path));
        }
    }

    private static string Malformed(string path) =>
        $"{path} is not valid HOCON. Write NAME = VALUE on each line, with a value in \"quotes\" if it has a ':' or '='.";

    private static string? TextOf(HoconValue value, string source) =>
        value.IsEmpty && !value.IsArray() ? throw new InputException($"{source} has no value.")
        : value.IsObject() ? throw new InputException($"{source} must be a value or a list, not a block.")
        : value.IsString() ? value.GetString()
        : string.Join(',', value.GetArray().Select(item => TextOf(item, source)));
}
