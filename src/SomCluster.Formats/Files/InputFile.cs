namespace SomCluster.Formats.Files;

/// <summary>Opens the files that are read, and words what is wrong with them.</summary>
internal static class InputFile
{
    /// <summary>All bytes of a file or pipe, up to the limit on a file's size.</summary>
    public static ReadOnlyMemory<byte> Read(string path)
    {
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 0);
            return ReadToEnd(stream, path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = error switch
            {
                ArgumentException => "That is not a file's name.",
                FileNotFoundException or DirectoryNotFoundException => "There is no such file.",
                _ when Directory.Exists(path) => "This is a folder, where a file is expected.",
                UnauthorizedAccessException => "There is no permission to read the file.",
                _ => $"The file cannot be read. {error.Message}",
            };
            throw new InputException($"{(path.Length == 0 ? "''" : path)}: {cause}", error);
        }
    }

    /// <summary>An error at a line of a file, counted from 1, or in the file as a whole when the line is 0.</summary>
    public static InputException Error(string fileName, int line, string message) =>
        new(line > 0 ? $"{fileName}, line {line}: {message}" : $"{fileName}: {message}");

    /// <summary>Runs a step that knows nothing of files, and puts the file's name before its complaint.</summary>
    public static T Naming<T>(string fileName, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException error)
        {
            throw new InputException($"{fileName}: {error.Message}", error);
        }
    }

    /// <summary>A piece of the input for a message: quoted, short, and without control characters.</summary>
    public static string Quote(string text)
    {
        const int Longest = 40;
        var shown = string.Concat(text.Take(Longest).Select(letter => char.IsControl(letter) ? ' ' : letter));
        return text.Length > Longest ? $"'{shown}...'" : $"'{shown}'";
    }

    /// <summary>All bytes of a stream, up to the same limit.</summary>
    public static ReadOnlyMemory<byte> ReadToEnd(Stream stream, string path)
    {
        var expected = stream.CanSeek ? stream.Length : 0;
        if (expected > Limits.FileBytes)
        {
            throw TooLarge(path);
        }

        var buffer = GC.AllocateUninitializedArray<byte>((int)Math.Max(expected + 1, 4096));
        var filled = 0;
        while (stream.Read(buffer.AsSpan(filled)) is > 0 and var read)
        {
            filled += read;
            if (filled > Limits.FileBytes)
            {
                throw TooLarge(path);
            }

            if (filled == buffer.Length)
            {
                Array.Resize(ref buffer, (int)Math.Min(2L * filled, Limits.FileBytes + 1));
            }
        }

        return buffer.AsMemory(0, filled);
    }

    private static InputException TooLarge(string path) =>
        Error(path, 0, $"The file is larger than the limit of {Limits.FileBytes >> 30} GiB.");
}
