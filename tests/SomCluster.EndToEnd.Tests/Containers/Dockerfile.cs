using System.Text.Json;

namespace SomCluster.EndToEnd.Tests;

/// <summary>The instructions of docker/Dockerfile, by stage.</summary>
internal static class Dockerfile
{
    private static readonly List<ILookup<string, string>> Stages = Read();

    /// <summary>The arguments of the instructions of the stage that publishes, by keyword.</summary>
    public static ILookup<string, string> Build => Stages[^2];

    /// <summary>The same for the last stage, which becomes the image.</summary>
    public static ILookup<string, string> Image => Stages[^1];

    public static Dictionary<string, string> Variables =>
        Image["ENV"].Select(line => line.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>The words of an instruction that is written as a JSON list.</summary>
    public static string[] Words(string keyword)
    {
        var line = Image[keyword].Single();
        return JsonSerializer.Deserialize<string[]>(line[line.IndexOf('[')..]);
    }

    private static List<ILookup<string, string>> Read()
    {
        var text = File.ReadAllText(Path.Combine(Repository.Root, "docker", "Dockerfile")).ReplaceLineEndings("\n");
        var stage = 0;
        var instructions =
            from line in text.Replace("\\\n", " ").Split('\n', StringSplitOptions.RemoveEmptyEntries)
            where !line.StartsWith('#')
            let parts = line.Split(' ', 2)
            group parts by parts[0] == "FROM" ? ++stage : stage into lines
            select lines.ToLookup(parts => parts[0], parts => parts[1]);
        return [.. instructions];
    }
}
