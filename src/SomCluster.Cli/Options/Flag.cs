using System.CommandLine;

namespace SomCluster.Cli.Options;

/// <summary>An option that takes no value.</summary>
internal sealed class Flag : Option<bool>
{
    public Flag(string name, string description)
        : base(name)
    {
        Description = description;
        Arity = ArgumentArity.Zero;
    }
}
