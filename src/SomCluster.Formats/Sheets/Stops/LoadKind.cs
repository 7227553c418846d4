namespace SomCluster.Formats.Sheets;

/// <summary>What a heading says about a kind of load, on a sheet of stops or on a fleet's.</summary>
/// <param name="Name">Its name, such as "weight" or "frozen", or empty when it is just the load.</param>
/// <param name="Unit">Its unit, or empty.</param>
internal sealed record LoadKind(string Name, string Unit)
{
    private static readonly string[] Fillers =
    [
        "demand", "demands", "load", "quantity", "qty", "capacity", "cap", "max", "maximum", "limit", "total", "gross",
        "order", "delivery", "vehicle", "number", "no", "of", "in", "#", "kapazitat", "capacite", "capacidad",
        "amount", "size", "menge", "bedarf", "nachfrage", "quantite", "demande", "cantidad", "demanda", "quantidade",
        "quantita", "aantal",
    ];

    private static readonly string[] Measures = ["weight", "volume", "pallets", "parcels", "boxes", "crates", "pieces"];

    /// <summary>Whether the name is one of the usual measures of a load.</summary>
    public bool IsMeasure => Measures.Contains(Name);

    public static LoadKind Of(Heading heading)
    {
        var name = string.Join(' ', heading.Words.Select(WithoutFiller).Where(word => word.Length > 0)) switch
        {
            "mass" or "payload" or "wt" or "gewicht" or "poids" or "peso" or "nutzlast" => "weight",
            "vol" or "cube" or "volumen" => "volume",
            "" => Units.Measure(heading.Unit),
            var word when Units.Canonical(word) is { } unit => Units.Measure(unit),
            var other => other,
        };
        return new LoadKind(name, heading.Unit == name ? "" : heading.Unit);
    }

    /// <summary>The load's name in a problem, from which <see cref="Of"/> gives this kind again.</summary>
    public override string ToString() =>
        (Name.Length == 0 ? "load" : char.IsDigit(Name[0]) ? $"load {Name}" : Name)
        + (Unit.Length > 0 ? $" ({Unit})" : "");

    /// <summary>Nothing of "demand", and the 2 of "demand2".</summary>
    private static string WithoutFiller(string word)
    {
        var stem = word.TrimEnd("0123456789".ToCharArray());
        return Fillers.Contains(stem) ? word[stem.Length..] : word;
    }
}
