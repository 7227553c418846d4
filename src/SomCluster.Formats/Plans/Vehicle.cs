using System.Globalization;
using SomCluster.Routing.Checking;

namespace SomCluster.Formats.Plans;

/// <summary>The vehicle that a plan's file means.</summary>
/// <param name="Type">Its type, as an index into the fleet.</param>
/// <param name="Number">Its number within that type, from 1, or 0 for whichever comes next.</param>
internal readonly record struct Vehicle(int Type, int Number = 0)
{
    /// <summary>The vehicle with this number in the whole fleet, counted from 1, type by type.</summary>
    public static Vehicle? Numbered(Problem problem, long number)
    {
        // With one type a number too high is no riddle, and the checker counts the vehicles.
        if (problem.Fleet.Length == 1)
        {
            return new Vehicle(0, number is > 0 and <= Limits.Stops ? (int)number : 0);
        }

        for (var type = 0; type < problem.Fleet.Length && number > 0; type++)
        {
            if (number <= problem.Fleet[type].Count)
            {
                return new Vehicle(type, (int)number);
            }

            number -= problem.Fleet[type].Count;
        }

        return null;
    }

    /// <summary>Whether a type's name is the number that a vehicle of another type has in the fleet.</summary>
    public static bool NamesHideNumbers(Problem problem) => problem.Fleet.Index().Any(type =>
        int.TryParse(type.Item.Name, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
        && Numbered(problem, number) is { } numbered && numbered.Type != type.Index);

    /// <summary>The vehicle that <see cref="VehicleNames"/> gives this name.</summary>
    public static Vehicle? Named(Problem problem, string name)
    {
        int TypeNamed(string wanted) => Array.FindIndex(problem.Fleet, type => wanted != "" && type.Name == wanted);
        if (TypeNamed(name) is >= 0 and var only)
        {
            return new Vehicle(only);
        }

        var dash = name.LastIndexOf('-');
        if (int.TryParse(name.AsSpan(dash + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            if (dash < 0)
            {
                return Numbered(problem, number);
            }

            if (TypeNamed(name[..dash]) is >= 0 and var type)
            {
                return new Vehicle(type, number);
            }
        }

        return problem.Fleet.Length == 1 ? new Vehicle(0) : null;
    }
}
