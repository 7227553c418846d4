namespace SomCluster.Formats.Sheets;

/// <summary>What a heading says about a kind of load, on a sheet of stops or on a fleet's.</summary>
/// <param name="Name">Its name, such as "weight" or "frozen", or empty when it is just the load.</param>
/// <param name="Unit">Its unit, or empty.</param>
internal sealed record LoadKind(string Name, string Unit)
{
    /// <summary>The senses of words that stand beside the name of a load.</summary>
    private static readonly string[] Fillers =
    [
        "filler", "demand", "load", "quantity", "count", "number", "amount", "size", "capacity", "max", "total", "order",
        "delivery", "pickup", "returned", "backhaul", "shipment", "vehicle", "need", "estimated", "customer", "goods",
        "to",
    ];

    private static readonly string[] Measures =
        ["weight", "volume", "pallets", "parcels", "boxes", "crates", "pieces", "passengers"];

    /// <summary>Whether the name is one of the usual measures of a load.</summary>
    public bool IsMeasure => Measures.Contains(Name);

    public static LoadKind Of(Heading heading)
    {
        var terms = Heading.TermsOf(heading.Words);

        // The A of "demand A" is a name, and that of "peso a entregar" is not.
        var own = terms.Where((term, at) => !term.Means(Fillers)
            || (at == terms.Count - 1 && at > 0 && term.Text is [>= 'a' and <= 'z'])).ToList();
        var name = own switch
        {
            [] => Units.Measure(heading.Unit),
            [var only] when only.Means("payload") => "weight",
            [var only] when Units.Canonical(only.Text) is { } unit => Units.Measure(unit),
            [var only] => Measures.FirstOrDefault(measure => only.Means(measure), only.Text),
            [var box, var measure] when box.Means("parcels") && measure.Means("weight", "volume") =>
                measure.Means("weight") ? "weight" : "volume",
            _ => string.Join(' ', own.Select(term => term.Text)),
        };
        return new LoadKind(name, heading.Unit == name ? "" : heading.Unit);
    }

    /// <summary>The load's name in a problem, from which <see cref="Of"/> gives this kind again.</summary>
    public override string ToString() =>
        (Name.Length == 0 ? "load" : char.IsDigit(Name[0]) ? $"load {Name}" : Name)
        + (Unit.Length > 0 ? $" ({Unit})" : "");
}
