using System.CommandLine;
using System.Diagnostics;
using System.Text;
using SomCluster.Cli.Options;
using SomCluster.Cli.Shell;
using SomCluster.Cli.Vroom;
using SomCluster.Cluster.Local;
using SomCluster.Formats.Files;
using SomCluster.Formats.Vroom;

namespace SomCluster.Cli.Commands;

/// <summary><c>somcluster vroom</c>, which stands in for the <c>vroom</c> command.</summary>
internal sealed class VroomCommand : Subcommand
{
    public const string Word = "vroom";

    private const string FollowedVersion = "1.15.0";

    private readonly VroomFlags flags;
    private readonly Argument<string> inline = new("JSON")
    {
        Description = "The input itself, in place of a file or standard input.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public VroomCommand()
        : base(Word, "Stand in for VROOM: its input, its output, its flags and its exit codes.")
    {
        Add(inline);
        flags = new VroomFlags(this);
    }

    /// <summary>Whatever goes wrong, a wrong command line too, ends as VROOM's error object.</summary>
    public override async Task<ExitCode> RunAsync(Invocation call)
    {
        call.Output.Quiet = true;
        using var output = new VroomOutput(flags.OutputPath(call), call.Terminal);
        try
        {
            UsageErrors.ThrowIfAny(call.Line);
            if (flags.AsksForVersion(call))
            {
                using var text = call.Terminal.OpenText();
                text.WriteLine($"vroom {FollowedVersion}");
            }
            else
            {
                output.Write(await AnswerAsync(call, output));
            }

            return ExitCode.Success;
        }
        catch (Exception failure)
        {
            var error = VroomError.Of(failure);
            output.Write(error);
            return (ExitCode)error.Code;
        }
    }

    private async Task<VroomAnswer> AnswerAsync(Invocation call, VroomOutput output)
    {
        var options = flags.Read(call);
        using var router = flags.Router(call);
        using var solver = options.PlanMode ? null : new LocalSolver(call.Log);
        var (text, name) = await call.ReadingAsync(() => ReadText(call));
        output.Open();

        // As in VROOM, the limit counts from when the text is at hand.
        var clock = Stopwatch.StartNew();
        var run = new VroomRun(
            router.Roads,
            (problem, job) => solver!.SolveAsync(problem, job, cancellation: call.Stop),
            () => clock.Elapsed,
            output.Warn);
        return await run.AnswerAsync(VroomReader.Read(VroomReader.Open(text, name)), options, call.Stop);
    }

    private (ReadOnlyMemory<byte> Text, string Name) ReadText(Invocation call) =>
        flags.InputPath(call) is { } path ? (InputFile.Read(path), path)
        : call[inline] is { Length: > 0 } json ? (Encoding.UTF8.GetBytes(json), "The input")
        : (InputFile.ReadToEnd(call.Terminal.OpenInput(), "Standard input"), "Standard input");
}
