namespace SomCluster.Formats.Sheets;

/// <summary>The units that may stand in a heading or beside a number.</summary>
internal static class Units
{
    private static readonly Unit[] All =
    [
        new("s", "time", 1 / 60.0, "sec secs second seconds sek sekunde sekunden seconde secondes seg segundos secondi "
            + "seconden sekundy сек 秒"),
        new("min", "time", 1, "mins minute minutes minuten minutos minuti minuty minuter menit dk mn мин 分钟 分"),
        new("h", "time", 60, "hr hrs hour hours std stunde stunden heures horas ore uur uren godz ч 小时"),
        new("days", "time", 1440, "day"),
        new("m", "length", 0.001, "metre metres meter meters metros metri м 米"),
        new("km", "length", 1, "kms kilometre kilometres kilometer kilometers kilometro kilometros chilometri км 公里"),
        new("mi", "length", 1.609344, "mile miles meilen millas"),
        new("km/h", "speed", 1, "kmh kph kmph"),
        new("mph", "speed", 1.609344, "mi/h"),
        new("m/s", "speed", 3.6, "mps"),
        new("g", "weight", 0.001, "grams gramm grammes gramos"),
        new("kg", "weight", 1, "kgs kilo kilos kilogram kilograms kilogramm kilogramos кг 公斤"),
        new("t", "weight", 1000, "ton tons tonne tonnes tonnen toneladas tonnellate т 吨"),
        new("lb", "weight", 0.45359237, "lbs pounds"),
        new("l", "volume", 0.001, "litre litres liter liters ltr litros litri"),
        new("m3", "volume", 1, "cbm м3"),
        new("ft3", "volume", 0.028316846592, "cuft cft"),
        new("deg", "angle", 1, "° degrees"),
        new("money", "money", 1, "€ $ £ ¥ eur euro euros usd gbp chf pln inr brl"),
        new("pallets", "pallets", 1, "pallet plt paletten palettes stellplatze palets pales paletes bancali palety"),
        new("parcels", "parcels", 1, "parcel packages package pkgs colis pakete paquetes bultos colli pacchi pacotes "
            + "pakketten paczki"),
        new("boxes", "boxes", 1, "box cartons carton cases kartons cajas caixas scatole"),
        new("crates", "crates", 1, "crate kisten caisses casse kratten"),
        new("passengers", "passengers", 1, "pax passagers pasajeros passageiros passeggeri fahrgaste"),
        new("pieces", "pieces", 1, "piece pcs units unit items stuck stk unidades unites pezzi stuks szt"),
    ];

    private static readonly Dictionary<string, Unit> BySpelling = All
        .SelectMany(unit => unit.Spellings.Split(' ').Append(unit.Name), (unit, spelling) => (spelling, unit))
        .ToDictionary();

    /// <summary>The one spelling of a unit, or null when the word is none.</summary>
    public static string? Canonical(ReadOnlySpan<char> word) =>
        BySpelling.GetValueOrDefault(Heading.Fold(word.Trim(" ()[].")))?.Name;

    /// <summary>The unit that a bracket names, as "(min)" and "(in seconds)" do, or null.</summary>
    public static string? In(string remark) =>
        Canonical(remark) ?? (remark.Split(' ') is ["in" or "en" or "em", var word] ? Canonical(word) : null);

    /// <summary>What a unit says of its column, as the <see cref="Lexicon"/> has it: "max km" is a distance.</summary>
    public static string[] Senses(string word) => BySpelling.GetValueOrDefault(word) switch
    {
        null or { Name: "days" } => [],
        { Name: "h" } => ["timespan", "hours"],
        { Measure: "time" } => ["timespan", "minutes"],
        { Measure: "length" } => ["distance"],
        { Measure: "money" } => ["cost"],
        var unit => [unit.Measure],
    };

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
