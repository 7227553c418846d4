namespace SomCluster.Solvers.Search;

/// <summary>
/// Groups the types that the search need not tell apart. Many fleets list each vehicle as a type of its own.
/// </summary>
internal static class AlikeTypes
{
    /// <summary>The types that have vehicles, as indexes into the fleet, in groups.</summary>
    public static int[][] Of(Problem problem)
    {
        var data = problem.Data;
        var pinned = data.Pins.SelectMany((types, stop) => types.Select(type => (type, stop)))
            .ToLookup(pin => pin.type, pin => pin.stop);

        // A record compares its lists by reference, so they are compared as text.
        (VehicleType, string) Likeness(int index)
        {
            var type = data.Fleet[index];
            var category = type.Category.Length > 0 ? type.Category : type.Name;
            var breaks = type.Breaks.Select(rest => $"{rest.Duration}{Text(rest.Windows)}{Text(rest.MaxLoad)}");
            var skills = type.Skills.Order(StringComparer.Ordinal).Select(skill => $"{skill.Length}:{skill}");
            var bare = type with
            {
                Name = "",
                Count = 0,
                Category = data.CategoryTimes.Any(times => times.Category == category) ? category : "",
                Capacity = [],
                Skills = [],
                Breaks = [],
                ReloadDepots = [],
            };

            return (bare, Text(type.Capacity) + Text(skills) + Text(breaks) + Text(type.ReloadDepots) + Text(pinned[index]));
        }

        int[] used = [.. Enumerable.Range(0, data.Fleet.Length).Where(type => data.Fleet[type].Count > 0)];
        return used.Length == 1 || problem.Upset is not null
            ? Array.ConvertAll(used, type => (int[])[type])
            : [.. used.GroupBy(Likeness).Select(group => group.ToArray())];
    }

    private static string Text<T>(IEnumerable<T> values) => $"[{string.Join(' ', values)}]";
}
