namespace SomCluster.Routing.Checking;

/// <summary>What messages call the parts of a problem.</summary>
internal static class Labels
{
    private const int MostListed = 5;

    public static string Place(Problem problem, int place) =>
        $"{(place < problem.DepotCount ? "depot" : "stop")} {problem.Data.Ids[place]}";

    public static string Type(Problem problem, int type) =>
        problem.Fleet[type].Name is { Length: > 0 } name ? name : $"{type + 1}";

    /// <summary>"type van or bike", or "vehicle Ann" where each type is one named vehicle.</summary>
    public static string Types(Problem problem, int[] types)
    {
        var single = types.All(type => problem.Fleet[type] is { Count: 1, Name.Length: > 0 });
        return $"{(single ? "vehicle" : "type")} {List([.. types.Distinct().Select(at => Type(problem, at))], "or")}";
    }

    public static string Break(VehicleType type, int index) =>
        type.Breaks[index].Name is { Length: > 0 } name ? $"its break {name}"
        : type.Breaks.Count > 1 ? $"its break {index + 1}"
        : "its break";

    public static string Shipment(Shipment shipment) =>
        shipment.Id.Length > 0 ? $"shipment {shipment.Id}" : "a shipment";

    /// <summary>"the skill gas", or "the skills gas and ladder".</summary>
    public static string Skills(IEnumerable<string> skills)
    {
        string[] names = [.. skills.Distinct()];
        return $"the {(names.Length == 1 ? "skill" : "skills")} {List(names, "and")}";
    }

    public static string Capitalised(string words) => char.ToUpperInvariant(words[0]) + words[1..];

    private static string List(string[] names, string conjunction) => names.Length switch
    {
        1 => names[0],
        > MostListed =>
            $"{string.Join(", ", names[..(MostListed - 1)])} {conjunction} {names.Length - MostListed + 1} more",
        _ => $"{string.Join(", ", names[..^1])} {conjunction} {names[^1]}",
    };
}
