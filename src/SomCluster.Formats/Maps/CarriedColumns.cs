using SomCluster.Formats.Sheets;

namespace SomCluster.Formats.Maps;

/// <summary>Which carried columns name a place, which say where it is, and which one has its phone number.</summary>
internal sealed class CarriedColumns
{
    private static readonly string[] AddressParts =
    [
        "house", "hausnummer", "postcode", "postal", "zip", "plz", "city", "town", "village", "ort", "stadt", "ville",
        "ciudad", "citta", "plaats", "cidade",
    ];

    private static readonly string[] Phones =
        ["phone", "tel", "telephone", "mobile", "telefon", "telefono", "telefoon", "handy"];

    public CarriedColumns(ProblemData data)
    {
        Heading[] headings = [.. data.CarriedNames.Select((name, column) => new Heading(column, name))];
        Address = [.. headings.Where(IsAddress).Select(heading => heading.Column)];
        Name = Captions.NameColumn(data) is var name && !Address.Contains(name) ? name : -1;
        Phone = Array.FindIndex(headings, heading => heading.Words.Any(Phones.Contains));
        Others = [.. Enumerable.Range(0, headings.Length).Except([Name, Phone, .. Address])];
    }

    /// <summary>The column of names, or -1.</summary>
    public int Name { get; }

    public int[] Address { get; }

    /// <summary>The column of phone numbers, or -1.</summary>
    public int Phone { get; }

    public int[] Others { get; }

    private static bool IsAddress(Heading heading) =>
        (heading.Says("address") || heading.Words.Any(AddressParts.Contains))
        && !heading.Keys[0].Contains("mail", StringComparison.Ordinal)
        && !heading.Words.Any(word => word is "billing" or "invoice" or "web");
}
