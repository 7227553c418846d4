using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;

namespace SomCluster.Formats.Tests;

/// <summary>Results for the writers to write.</summary>
internal static class Results
{
    /// <summary>Two stops whose names a browser or a spreadsheet would run, and one that is left out.</summary>
    public const string Awkward = """
        id,lat,lon,demand,opens,closes,service,penalty,Order,<i>note</i>
        yard,0,0,,08:00,,,,,
        </script><b>,0,0.1,2,08:30,09:00,10,,17,<img src=x onerror=alert(1)>
        =1+1,0.1,0.1,3.5,,,5,,-4,"@SUM(A1), ""é""\"
        far,1,1,1,,,,20,,
        """;

    public static SolveResult Of(Problem problem, params int[][] routes) => Of(problem, Plan.Of(routes));

    public static SolveResult Of(Problem problem, Plan plan) => new(PlanChecker.Check(problem, plan));

    public static SolveResult OfAwkward() => Of(Texts.Read(Awkward, new ReadOptions { Speed = 60 }), [1, 2]);

    public static string Written(this SolveResult result, Action<Stream, SolveResult> write) =>
        Texts.Written(stream => write(stream, result));
}
