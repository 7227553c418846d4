using SomCluster.Solvers.Auto;
using SomCluster.Solvers.Chaotic;
using SomCluster.Solvers.Classic;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Som;

namespace SomCluster.Solvers.Running;

/// <summary>Every method, by name.</summary>
internal static class Methods
{
    public static IReadOnlyList<Method> All { get; } =
    [
        new AutoMethod(),
        new FuzzySomMethod(),
        new UpdatedSomMethod(),
        new TorkiSomMethod(),
        new HybridSomMethod(),
        new MinMaxSomMethod(),
        new SavingsMethod(),
        new SweepMethod(),
        new InsertionMethod(farthest: true),
        new InsertionMethod(farthest: false),
        new ElasticNetMethod(),
        new ChaoticMethod(cross: false),
        new ChaoticMethod(cross: true),
    ];

    public static Method Find(string name) =>
        All.FirstOrDefault(method => method.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"There is no method '{name}'. The methods are: {Names(All)}.");

    /// <summary>The job's method, once it is sure that the method fits the problem and the options are right.</summary>
    public static Method Admit(Problem problem, SolveOptions options)
    {
        Budget.Validate(options);
        var method = Find(options.Method);
        if (method.Misfit(problem) is { } misfit)
        {
            var fitting = All.Where(other => other.Misfit(problem) is null);
            throw new InputException($"The method {method.Name} {misfit}. These fit this problem: {Names(fitting)}.");
        }

        foreach (var name in options.Settings.Keys)
        {
            var known = method.Settings.Count == 0
                ? "It has none."
                : $"Its settings are: {string.Join(", ", method.Settings.Select(setting => setting.Name))}.";
            var setting = method.Settings.FirstOrDefault(setting => setting.Name == name)
                ?? throw new InputException($"The method {method.Name} has no setting '{name}'. {known}");
            setting.Validate(options);
        }

        return method;
    }

    private static string Names(IEnumerable<Method> methods) => string.Join(", ", methods.Select(method => method.Name));
}
