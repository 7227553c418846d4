using System.Globalization;
using SomCluster.Routing.Checking;

namespace SomCluster.Routing.Replanning;

/// <summary>
/// Where numbers depend on the plan, one more vehicle would give drivers new ones in the middle of a day.
/// </summary>
internal static class LastingNames
{
    /// <summary>
    /// The name of each route's vehicle. A number that it has been given stays, and new ones follow on.
    /// </summary>
    /// <param name="problem">The problem.</param>
    /// <param name="plan">The routes.</param>
    /// <param name="given">What each has been called, or empty.</param>
    /// <param name="taken">The names of the vehicles that the plan lacks.</param>
    public static string[] Of(Problem problem, Plan plan, IEnumerable<string> given, IEnumerable<string> taken)
    {
        var names = VehicleNames.Of(problem, plan);
        int[] numbers = [.. given.Select(NumberOf)];
        var last = numbers.Concat(taken.Select(NumberOf)).DefaultIfEmpty().Max();
        return last == 0 || !VehicleNames.DependOnPlan(problem) ? names : [.. plan.Routes.Select((route, index) =>
            problem.Fleet[route.Type].Name != "" ? names[index]
            : numbers[index] > 0 ? $"{numbers[index]}"
            : route.Stops is [] ? ""
            : $"{++last}")];
    }

    private static int NumberOf(string name) =>
        int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : 0;
}
