namespace SomCluster.Cli.Options;

/// <summary>Reads a short text that an option names, such as a rule table or a node's configuration.</summary>
internal static class SmallFile
{
    private const int MostCharacters = 1 << 20;

    public static string Read(string path, string option)
    {
        try
        {
            using var reader = new StreamReader(path);
            var text = new char[MostCharacters + 1];
            var length = reader.ReadBlock(text);
            return length <= MostCharacters
                ? new string(text, 0, length)
                : throw new InputException($"{option}: '{path}' is larger than 1 MiB. Is it the right file?");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = Directory.Exists(path) ? "It is a folder."
                : File.Exists(path) ? error.Message
                : "There is no such file.";
            throw new InputException($"{option}: cannot read '{path}'. {cause}", error);
        }
    }
}
