using System.Text;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;
using SomCluster.Cli.Options;
using SomCluster.Formats.Files;
using SomCluster.Formats.Sheets;

namespace SomCluster.Cli.Api;

/// <summary>A multipart form, held in memory. The framework's own form reader would write large files to disk.</summary>
internal sealed class UploadForm
{
    private const int MostParts = 1000;

    private readonly List<Part> parts = [];

    /// <summary>The names of its fields.</summary>
    public IEnumerable<string> Names => parts.Select(part => part.Name);

    /// <exception cref="InputException">The body is not such a form.</exception>
    public static async Task<UploadForm> ReadAsync(string? contentType, ReadOnlyMemory<byte> body)
    {
        if (!MediaTypeHeaderValue.TryParse(contentType, out var type) || type.Boundary.Length is 0 or > 80)
        {
            throw new InputException("The request must be a multipart form, as from curl -F stops=@day.csv.");
        }

        var form = new UploadForm();
        var reader = new MultipartReader(HeaderUtilities.RemoveQuotes(type.Boundary).Value!, SheetFile.Open(body));
        try
        {
            while (await reader.ReadNextSectionAsync() is { } section)
            {
                form.parts.Add(form.parts.Count < MostParts
                    ? await ReadPartAsync(section)
                    : throw new InputException($"The form has more than {MostParts} fields."));
            }
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw new InputException("The multipart form is broken or cut short.", error);
        }

        return form;
    }

    /// <summary>A field's value. An empty field counts as not set.</summary>
    public OptionValue? Value(string name) =>
        Single(name) is { Content.Length: > 0 } part ? new OptionValue(name, part.Text) : null;

    public string[] Values(string name) => [.. parts.Where(part => part.Name == name).Select(part => part.Text)];

    /// <summary>The name of the file in a field, by which <see cref="File"/> gives it.</summary>
    public string? FileName(string name) => Single(name) is not { } part ? null
        : part.FileName ?? throw new InputException($"'{name}' must be a file, as in curl -F {name}=@FILE.");

    /// <summary>The bytes of an uploaded file. No name ever leads to a file of the node's own.</summary>
    public ReadOnlyMemory<byte> File(string fileName) => parts.FindAll(part => part.FileName == fileName) switch
    {
        [] => throw new InputException($"{InputFile.Quote(fileName)} is not among the files that were sent."),
        [var first, .. var others] when others.All(other => other.Content.SequenceEqual(first.Content)) => first.Content,
        _ => throw new InputException($"Two different files are called {InputFile.Quote(fileName)}. Rename one."),
    };

    private static async Task<Part> ReadPartAsync(MultipartSection section)
    {
        var (name, path) = NamesOf(section);
        using var content = new MemoryStream();
        await section.Body.CopyToAsync(content);
        return new Part(name, path is [_, ..] ? path.Split('/', '\\')[^1] : null, content.ToArray());
    }

    /// <summary>The framework decodes a name only when asked, and throws on an absent one or a banned charset.</summary>
    private static (string Field, string? Path) NamesOf(MultipartSection section)
    {
        var header = section.GetContentDispositionHeader() ?? throw new InputException("A field of the form has no name.");
        try
        {
            return (header.Name.Value ?? "", (header.FileNameStar.HasValue ? header.FileNameStar : header.FileName).Value);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException("A field of the form has a name that cannot be read. Send it in UTF-8.", error);
        }
    }

    private Part? Single(string name) => parts.FindAll(part => part.Name == name) switch
    {
        [] => null,
        [var only] => only,
        _ => throw new InputException($"The form has '{name}' more than once."),
    };

    private sealed record Part(string Name, string? FileName, byte[] Content)
    {
        public string Text => Encoding.UTF8.GetString(Content);
    }
}
