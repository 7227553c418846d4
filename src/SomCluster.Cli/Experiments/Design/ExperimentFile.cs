using System.Text.Json;
using SomCluster.Cli.Options;

namespace SomCluster.Cli.Experiments;

/// <summary>Reads an experiment's JSON, and all the files that it names.</summary>
internal static class ExperimentFile
{
    private static readonly JsonDocumentOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, AllowDuplicateProperties = false };

    /// <param name="call">The command line.</param>
    /// <param name="path">The experiment.</param>
    /// <param name="folder">What the files in it are relative to.</param>
    /// <exception cref="InputException">Anything in it is wrong.</exception>
    public static Experiment Read(Invocation call, string path, string folder)
    {
        var text = SmallFile.Read(path, "The experiment");
        try
        {
            using var document = JsonDocument.Parse(text, Lenient);
            var root = new Entry(document.RootElement, "").Only([.. SectionReader.Keys, "sections"]);
            var line = new SolveLine(call, folder);
            var parts = root["sections"]?.Items.Select(part => part.Only(SectionReader.Keys)) ?? [root];
            Section[] sections = [.. parts.Select(part => new SectionReader(root, part, line, folder).Read(call.Stop))];
            var title = root["title"]?.Text ?? Path.GetFileNameWithoutExtension(path);
            return new Experiment(title, root["note"]?.Text ?? "", text, sections);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // A text with half of a surrogate pair is the second kind.
            var place = error is JsonException { LineNumber: { } line } ? $", line {line + 1}" : "";
            throw new InputException($"{path}{place}: This is not JSON. {error.Message.Split(" LineNumber:")[0]}", error);
        }
        catch (InputException error)
        {
            throw new InputException($"{path}: {error.Message}", error);
        }
    }
}
