using System.Reflection;
using SomCluster.Solvers.Search;

namespace SomCluster.Solvers.Tests;

/// <summary>Runs a generic test method for the rules that a problem is compiled for.</summary>
internal static class UnderRules
{
    public static void Run(object test, string method, SearchModel model, params object[] more) =>
        test.GetType().GetMethod(method, BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static)
            .MakeGenericMethod(RuleSet.Of(model))
            .Invoke(test, BindingFlags.DoNotWrapExceptions, null, [model, .. more], null);
}
