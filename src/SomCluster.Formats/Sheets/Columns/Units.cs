namespace SomCluster.Formats.Sheets;

/// <summary>The units that may stand in a heading or beside a number.</summary>
internal static class Units
{
    private static readonly Unit[] All =
    [
        new("s", "time", 1 / 60.0, "sec secs second seconds"),
        new("min", "time", 1, "mins minute minutes minuten minutos mn"),
        new("h", "time", 60, "hr hrs hour hours std stunden heures horas"),
        new("days", "time", 1440, "day"),
        new("m", "length", 0.001, "metre metres meter meters"),
        new("km", "length", 1, "kms kilometre kilometres kilometer kilometers"),
        new("mi", "length", 1.609344, "mile miles"),
        new("g", "weight", 0.001, "grams"),
        new("kg", "weight", 1, "kgs kilo kilos kilograms"),
        new("t", "weight", 1000, "tonne tonnes"),
        new("lb", "weight", 0.45359237, "lbs pounds"),
        new("l", "volume", 0.001, "litre litres liter liters ltr"),
        new("m3", "volume", 1, "cbm"),
        new("ft3", "volume", 0.028316846592, "cuft cft"),
        new("deg", "angle", 1, "° degrees"),
        new("money", "money", 1, "€ $ £ ¥ eur usd gbp chf"),
        new("pallets", "pallets", 1, "pallet plt paletten palettes stellplatze"),
        new("parcels", "parcels", 1, "parcel packages package pkgs colis pakete"),
        new("boxes", "boxes", 1, "box cartons carton cases"),
        new("crates", "crates", 1, "crate kisten caisses"),
        new("pieces", "pieces", 1, "piece pcs units unit items"),
    ];

    private static readonly Dictionary<string, Unit> BySpelling = All
        .SelectMany(unit => unit.Spellings.Split(' ').Append(unit.Name), (unit, spelling) => (spelling, unit))
        .ToDictionary();

    /// <summary>The one spelling of a unit, or null when the word is none.</summary>
    public static string? Canonical(ReadOnlySpan<char> word) =>
        BySpelling.GetValueOrDefault(Heading.Fold(word.Trim(" ()[].")))?.Name;

    /// <summary>What a unit measures, such as "time" or "weight", or empty.</summary>
    public static string Measure(string unit) => BySpelling.GetValueOrDefault(unit)?.Measure ?? "";

    /// <summary>How many of one unit make another, or null when they measure different things.</summary>
    public static double? Factor(string from, string to) =>
        from == to || from.Length == 0 || to.Length == 0 ? 1
        : (from, to) is ("m", "min") ? 1
        : Measure(from) == Measure(to) ? BySpelling[from].Size / BySpelling[to].Size
        : null;

    private sealed record Unit(string Name, string Measure, double Size, string Spellings);
}
