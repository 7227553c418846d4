using System.CommandLine;

namespace SomCluster.Cli.Options;

/// <summary>An option with one value, which an <see cref="OptionValue"/> interprets.</summary>
internal sealed class TextOption : Option<string>
{
    public TextOption(string name, string placeholder, string description)
        : base(name)
    {
        HelpName = placeholder;
        Description = description;
    }
}
