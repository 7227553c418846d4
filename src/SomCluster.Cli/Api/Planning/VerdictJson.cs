using System.Text.Json;
using SomCluster.Formats.Json;
using SomCluster.Routing.Checking;

namespace SomCluster.Cli.Api;

/// <summary>The answer of <c>POST /check</c>: a plan's figures, and who breaks which rule where.</summary>
internal static class VerdictJson
{
    /// <param name="json">The writer.</param>
    /// <param name="plan">The checked plan.</param>
    /// <param name="detail">The routes to write whole, counted from 0, or null for all. Others get only their name.</param>
    public static void Write(Utf8JsonWriter json, CheckedPlan plan, IReadOnlySet<int>? detail)
    {
        var (problem, names) = (plan.Problem, Names(plan));
        json.WriteStartObject();
        json.WriteBoolean("feasible", plan.Feasible);
        json.WriteFigure("cost", plan.Cost);
        json.WriteFigure("distance", plan.Distance);
        json.WriteObjects("routes", plan.Routes.Index(), route =>
        {
            if (detail?.Contains(route.Index) ?? true)
            {
                ResultJson.WriteRoute(json, problem, route.Item);
            }
            else
            {
                json.WriteString("vehicle", route.Item.Vehicle);
            }
        });
        json.WriteObjects("spare", Spare(plan), vehicle =>
        {
            json.WriteString("vehicle", vehicle.Name);
            json.WriteNumber("type", vehicle.Type + 1);
        });
        json.WriteObjects("unserved", plan.Omissions, omission =>
        {
            json.WriteString("id", omission.Id);
            json.WriteString("reason", omission.Reason);
            json.WriteString("message", omission.Message);
        });
        json.WriteObjects("violations", plan.Violations, violation =>
        {
            json.WriteString("rule", violation.Rule);
            json.WriteFigure("amount", violation.Amount);
            json.WriteString("message", violation.Message);
            json.WriteString("vehicle", names.GetValueOrDefault(violation.Route));
            json.WriteString("stop", violation.Place < problem.DepotCount ? null : problem.Data.Ids[violation.Place]);
        });
        ChangesJson.Write(json, plan.Changes);
        json.WriteStrings("warnings", problem.Data.Warnings);
        json.WriteEndObject();
    }

    /// <summary>The vehicles by the index that a violation gives, which counts empty routes too.</summary>
    private static Dictionary<int, string> Names(CheckedPlan plan) => plan.Plan.Routes.Index()
        .Where(route => route.Item.Stops.Length > 0)
        .Zip(plan.Routes, (route, driven) => (route.Index, driven.Vehicle))
        .ToDictionary();

    /// <summary>The first vehicle of each type that has no route, if there is one.</summary>
    private static IEnumerable<(string Name, int Type)> Spare(CheckedPlan plan)
    {
        var byType = plan.Plan.Routes.ToLookup(route => route.Type);
        var names = new VehicleNames(plan.Problem, plan.Plan);
        foreach (var (type, vehicles) in plan.Problem.Fleet.Index())
        {
            var inUse = byType[type].TakeWhile(route => route.Stops.Length > 0).Count();
            if (inUse < vehicles.Count)
            {
                yield return (Enumerable.Range(0, inUse + 1).Select(_ => names.Next(type)).ToArray()[^1], type);
            }
        }
    }
}
