using System.Text.RegularExpressions;
using Akka.Configuration;
using Akka.Configuration.Hocon;
using SomCluster.Cli.Options;
using SomCluster.Formats.Files;

namespace SomCluster.Cli.Hosting;

/// <summary>A node's HOCON file: its options by name, and blocks that override the built-in defaults.</summary>
internal sealed partial record ConfigFile(string Text, Dictionary<string, OptionValue> Values)
{
    private const string NotInLists = @"$:={}`^?!@*&\";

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
    /// The parser drops the rest of a file in silence after a stray quote or bracket. It never ends a list that holds
    /// a mark which starts no value. And it overflows the stack on a substitution that leads back to itself, or on a
    /// name of thousands of parts.
    /// </summary>
    private static void Inspect(string text, string path)
    {
        var bare = QuotedOrComment().Replace(text, "");
        if (bare.Contains("${", StringComparison.Ordinal))
        {
            throw new InputException($"{path}: ${{...}} is not supported. Set the option's SOMCLUSTER_* variable.");
        }

        if (bare.Split([',', '=', ':', '{']).Any(name => name.Count('.') > Limits.JsonDepth))
        {
            throw new InputException(Malformed(path));
        }

        var open = new Stack<char>();
        foreach (var letter in bare)
        {
            var inList = open.TryPeek(out var innermost) && innermost == '[';
            if (inList && NotInLists.Contains(letter))
            {
                throw new InputException(
                    $"{path} is not valid HOCON: a list has a stray {letter}. Put each of its items in \"quotes\".");
            }

            if (letter is '{' or '[')
            {
                open.Push(letter);
            }

            var closesNothing = letter is '}' or ']' && !(open.TryPop(out _) && inList == (letter == ']'));
            if (letter == '"' || closesNothing || open.Count > Limits.JsonDepth)
            {
                throw new InputException($"{path} is not valid HOCON: it has a stray {letter}.");
            }
        }

        if (open.Count > 0)
        {
            throw new InputException($"{path} is not valid HOCON: a bracket is never closed.");
        }
    }

    [GeneratedRegex(@"""{3}(?s:.*?)""{3}|""(?!"""")(?:[^""\\\n]|\\.)*""|(?:#|//).*")]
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
