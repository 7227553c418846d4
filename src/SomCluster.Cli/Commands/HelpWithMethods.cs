using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using SomCluster.Cli.Shell;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;

namespace SomCluster.Cli.Commands;

/// <summary>The usual help. That of <c>solve</c> goes on to list the methods, or one's settings.</summary>
internal sealed class HelpWithMethods : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction().Invoke(parseResult);
        var text = parseResult.InvocationConfiguration.Output;
        if (parseResult.CommandResult.Command is SolveCommand solve)
        {
            WriteMethods(text, parseResult.GetResult(solve.MethodOption)?.Tokens is [var name, ..] ? name.Value : null);
        }

        if (parseResult.CommandResult.Command is VroomCommand)
        {
            text.WriteLine("Exit codes: 0 success, 1 an internal error, 2 an input error, 3 a routing error.");
            return (int)ExitCode.Success;
        }

        text.WriteLine("Exit codes: 0 success, 1 no feasible plan or a failure, 2 bad input or usage,");
        text.WriteLine("            3 the cluster cannot be reached or refuses.");
        return (int)ExitCode.Success;
    }

    private static void WriteMethods(TextWriter text, string? name)
    {
        if (name is not null)
        {
            var chosen = Methods.Find(name);
            text.WriteLine($"{chosen.Name}: {chosen.Summary}");
            text.WriteLine(chosen.Settings.Count == 0 ? "It has no settings." : "Its settings, with their defaults:");
            foreach (var setting in chosen.Settings)
            {
                var example = $"{setting.Name}={(setting is Setting.Document ? "FILE" : setting.DefaultText)}";
                text.WriteLine($"  {example,-19} {setting.Description}");
            }
        }
        else
        {
            text.WriteLine("Methods ('somcluster solve --method NAME --help' lists the settings of one):");
            foreach (var method in Methods.All)
            {
                text.WriteLine($"  {method.Name,-19} {method.Summary}");
            }
        }

        text.WriteLine();
    }
}
