using System.CommandLine;
using SomCluster.Cli.Options;
using SomCluster.Formats.Files;

namespace SomCluster.Cli.Commands;

/// <summary>Picks the one thing to say about a command line that does not parse.</summary>
internal static class UsageErrors
{
    public static void ThrowIfAny(ParseResult line)
    {
        var command = line.CommandResult.Command;
        if (Cause(line, command) is { } cause)
        {
            var help = command is Subcommand ? $"somcluster {command.Name} --help" : "somcluster --help";
            throw new InputException($"{cause} See '{help}'.");
        }
    }

    private static string? Cause(ParseResult line, Command command)
    {
        if (command is not Subcommand)
        {
            var names = string.Join(", ", command.Subcommands.Select(subcommand => subcommand.Name));
            return line.UnmatchedTokens is [var word, ..]
                ? $"There is no command '{word}'. The commands are: {names}."
                : line.Errors[0].Message;
        }

        // The parser takes an unknown option for a file's name when it comes first.
        var words = line.CommandResult.Tokens.Select(token => token.Value).Concat(line.UnmatchedTokens);
        if (words.FirstOrDefault(LooksLikeOption) is { } unknown)
        {
            var name = unknown.Split('=')[0];
            return $"'{command.Name}' has no option {name}.{Suggestion(name.TrimStart('-'), command)}";
        }

        // It also takes the next option for the value of one that has none.
        var starved = command.Options.FirstOrDefault(option =>
            line.GetResult(option) is { Implicit: false } given && option.ValueType != typeof(bool)
            && (given.Tokens.Count == 0 || given.Tokens.Any(token => LooksLikeOption(token.Value))));
        if (starved is not null)
        {
            return $"{starved.Name} needs a value: {starved.Name} {starved.HelpName}.";
        }

        if (command.Options.OfType<TextOption>().FirstOrDefault(option => line.GetResult(option)?.Tokens.Count > 1)
            is { } repeated)
        {
            return $"{repeated.Name} is given more than once.";
        }

        if (line.UnmatchedTokens is [var extra, ..])
        {
            // A node's stray word is not repeated: it may be the store's address, with a password.
            return command is NodeCommand
                ? "'node' takes only options, each with one value. A list has commas and no spaces."
                : $"'{extra}' is one argument too many for '{command.Name}'.";
        }

        var missing = command.Arguments.Where(argument => argument.Arity.MinimumNumberOfValues > 0)
            .ElementAtOrDefault(line.CommandResult.Tokens.Count);
        return missing is not null ? $"'{command.Name}' needs its argument {missing.Name}."
            : line.Errors is [var first, ..] ? first.Message
            : null;
    }

    private static bool LooksLikeOption(string word) => word is ['-', '-', ..] or ['-', >= 'a' and <= 'z'];

    /// <summary>A slip seldom changes the first letter, and a guess that does would only confuse.</summary>
    private static string Suggestion(string word, Command command)
    {
        var alike = command.Options.Select(option => option.Name)
            .Where(name => word.Length > 0 && name[2] == char.ToLowerInvariant(word[0]));
        return Spelling.Nearest("--" + word, alike) is { Length: > 0 } nearest ? $" Did you mean {nearest}?" : "";
    }
}
