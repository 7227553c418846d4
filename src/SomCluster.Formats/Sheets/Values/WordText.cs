namespace SomCluster.Formats.Sheets;

/// <summary>Cells that hold words: a yes or a no, or a list of names.</summary>
internal static class WordText
{
    private const int Longest = 24;

    private static readonly HashSet<string> Yes =
    [
        "yes", "y", "true", "t", "1", "1.0", "1,0", "x", "✓", "✔", "ja", "j", "oui", "si", "sim", "tak", "wahr", "vrai",
        "verdadero", "vero", "waar", "evet", "да", "是", "available", "active", "ok", "ready", "idle", "in service",
        "operational", "verfugbar", "aktiv", "disponible", "actif", "activo", "disponibile", "disponivel",
    ];

    private static readonly HashSet<string> No =
    [
        "no", "n", "false", "f", "0", "0.0", "0,0", "nein", "non", "nao", "nee", "nej", "nie", "falsch", "faux", "falso",
        "onwaar", "hayir", "нет", "否", "unavailable", "not available", "inactive", "maintenance", "in maintenance",
        "under maintenance", "repair", "in repair", "broken", "off", "off road", "out of service", "retired", "sold",
        "werkstatt", "defekt", "inaktiv", "indisponible", "en panne", "inactif", "inactivo", "mantenimiento", "taller",
    ];

    /// <summary>What two spellings of one name have in common, whatever their case, accents and spaces.</summary>
    public static string Key(ReadOnlySpan<char> name) => Heading.Fold(name).TrimEnd('.').Replace('_', ' ');

    /// <summary>True for a yes, false for a no, and null for anything else.</summary>
    public static bool? YesOrNo(ReadOnlySpan<char> cell) =>
        cell.Length > Longest ? null : Key(cell) switch
        {
            var word when Yes.Contains(word) => true,
            var word when No.Contains(word) => false,
            _ => null,
        };

    /// <summary>The names in "gas, electric", "gas; electric" or "['gas', 'electric']".</summary>
    public static string[] List(ReadOnlySpan<char> cell) => Numbers.IsBlank(cell) ? []
        : [.. cell.Trim("[]{}").ToString().Split([',', ';', '|', '/', '+', '\n'])
            .Select(name => name.Trim().Trim('\'', '"')).Where(name => name.Length > 0).Distinct()];
}
