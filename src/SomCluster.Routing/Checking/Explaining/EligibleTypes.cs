namespace SomCluster.Routing.Checking;

/// <summary>The vehicle types that may serve an errand, by its skills and its pins.</summary>
internal sealed class EligibleTypes(Problem problem)
{
    private readonly Dictionary<string, int[]> bySkill = problem.Fleet.Index()
        .Where(each => each.Item.Count > 0)
        .SelectMany(each => each.Item.Skills.Distinct(), (each, skill) => (Skill: skill, Type: each.Index))
        .GroupBy(each => each.Skill, each => each.Type)
        .ToDictionary(group => group.Key, group => group.ToArray());

    /// <summary>The types of which there is a vehicle.</summary>
    public int[] All { get; } =
        [.. Enumerable.Range(0, problem.Fleet.Length).Where(type => problem.Fleet[type].Count > 0)];

    public int[] With(string skill) => bySkill.GetValueOrDefault(skill, []);

    public int[] Among(int[] pins) => Common(All, [.. pins.Order()]);

    /// <summary>In rising order.</summary>
    public int[] For(Errand errand)
    {
        var types = All;
        foreach (var stop in errand.Stops)
        {
            types = problem.Pins(stop) is [_, ..] pins ? Common(types, Among(pins)) : types;
            foreach (var skill in problem.Skills(stop))
            {
                types = types == All ? With(skill) : Common(types, With(skill));
            }
        }

        return types;
    }

    /// <summary>For an errand that no type may serve.</summary>
    public (string Rule, string Words) WhyNone(Errand errand)
    {
        string[] skills = [.. errand.Stops.SelectMany(problem.Skills)];
        string[] unknown = [.. skills.Where(skill => With(skill).Length == 0)];
        int[] pinned = [.. Enumerable.Range(0, problem.Fleet.Length).Where(type => errand.FitsPins(problem, type))];
        var only = pinned.Length > 0 ? $"only {Labels.Types(problem, pinned)} may serve it" : "";
        return unknown.Length > 0 ? ("skills", $"it needs {Labels.Skills(unknown)}, which no vehicle has")
            : !All.Any(type => errand.FitsSkills(problem, problem.Fleet[type]))
                ? ("skills", $"it needs {Labels.Skills(skills)}, which no one vehicle has together")
            : pinned.Length == 0 ? ("pin", "its pickup and its delivery name different vehicles")
            : !pinned.Intersect(All).Any() ? ("pin", $"{only}, and the fleet has no such vehicle")
            : ("skills", $"{only}, and no such vehicle has {Labels.Skills(skills)}");
    }

    /// <summary>What two rising lists share.</summary>
    private static int[] Common(int[] one, int[] other)
    {
        var (common, at) = (new List<int>(), 0);
        foreach (var type in one)
        {
            while (at < other.Length && other[at] < type)
            {
                at++;
            }

            if (at < other.Length && other[at] == type)
            {
                common.Add(type);
            }
        }

        return [.. common];
    }
}
