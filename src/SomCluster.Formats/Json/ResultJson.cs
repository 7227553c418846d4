using System.Text.Json;
using SomCluster.Formats.Plans;

namespace SomCluster.Formats.Json;

/// <summary>Writes the JSON result. Scripts depend on its fields, so they may be added to and never changed.</summary>
internal static class ResultJson
{
    /// <summary>Above this, steps that would only repeat the stops are left out, since they treble the file.</summary>
    private const int MostStopsRepeated = 10_000;

    /// <summary>Of a plan that is not feasible: the most stops left out, and violations of one rule, that are listed.</summary>
    private const int MostFaultsListed = 10_000;

    /// <summary>Writes one object and a line's end, and leaves the stream open.</summary>
    public static void Write(Stream stream, SolveResult result) =>
        JsonOutput.Write(stream, indented: true, json => Write(json, result));

    /// <summary>Writes the same as one value of a larger document.</summary>
    public static void Write(Utf8JsonWriter json, SolveResult result)
    {
        var plan = result.Plan;
        json.WriteStartObject();
        json.WriteBoolean("feasible", plan.Feasible);
        json.WriteString("name", plan.Problem.Name);
        json.WriteString("objective", JsonVocabulary.Objectives.NameOf(plan.Problem.Objective));
        json.WriteString("rounding", RoundingRule.Name(plan.Problem.Data));
        json.WriteFigure("cost", plan.Cost);
        json.WriteFigure("distance", plan.Distance);
        json.WriteFigure("longest", plan.Longest);
        json.WriteNumber("vehicles", plan.Routes.Count);
        WriteWork(json, result);
        json.WriteObjects("routes", plan.Routes, route => WriteRoute(json, plan.Problem, route));
        WriteFaults(json, plan);
        WriteReplan(json, plan);
        json.WriteStrings("notes", result.Notes);
        json.WriteStrings("warnings", plan.Problem.Data.Warnings);
        json.WriteEndObject();
    }

    private static void WriteFaults(Utf8JsonWriter json, CheckedPlan plan)
    {
        var listed = new Dictionary<string, int>();
        var omissions = plan.Omissions.Take(plan.Feasible ? int.MaxValue : MostFaultsListed).ToList();
        var violations = plan.Violations
            .Where(violation => (listed[violation.Rule] = listed.GetValueOrDefault(violation.Rule) + 1) <= MostFaultsListed)
            .ToList();
        json.WriteObjects("unserved", omissions, omission =>
        {
            json.WriteString("id", omission.Id);
            json.WriteString("reason", omission.Reason);
            json.WriteString("message", omission.Message);
        });
        json.WriteObjects("violations", violations, violation =>
        {
            json.WriteString("rule", violation.Rule);
            json.WriteFigure("amount", violation.Amount);
            json.WriteString("message", violation.Message);
        });
        if (omissions.Count < plan.Omissions.Count || violations.Count < plan.Violations.Count)
        {
            json.WriteStartObject("notListed");
            json.WriteNumber("unserved", plan.Omissions.Count - omissions.Count);
            json.WriteNumber("violations", plan.Violations.Count - violations.Count);
            json.WriteEndObject();
        }
    }

    private static void WriteWork(Utf8JsonWriter json, SolveResult result)
    {
        json.WriteString("method", result.Method);
        json.WriteNumber("seed", result.Seed);
        json.WriteNumber("seconds", result.Elapsed.TotalSeconds);
        json.WriteStartObject("replications");
        json.WriteNumber("run", result.Counts.Replications);
        json.WriteNumber("feasible", result.Counts.Feasible);
        json.WriteNumber("feasibleAtEnd", result.Counts.FeasibleAtEnd);
        json.WriteEndObject();
        json.WriteNumber("iterations", result.Counts.Iterations);
    }

    /// <summary>Writes the fields of one route.</summary>
    public static void WriteRoute(Utf8JsonWriter json, Problem problem, CheckedRoute route)
    {
        var data = problem.Data;
        json.WriteString("vehicle", route.Vehicle);
        json.WriteNumber("type", route.Route.Type + 1);
        json.WriteString("start", route.Type.OpenStart ? null : data.Ids[route.Type.Start]);
        json.WriteString("end", route.Type.Open ? null : data.Ids[route.Type.EndPlace]);
        json.WriteFigure("distance", route.Distance);
        json.WriteFigure("departure", route.Departure);
        json.WriteFigure("duration", route.Duration);
        json.WriteFigure("load", route.Load.Count > 0 ? route.Load[0] : 0);
        json.WriteLoads("loads", data, route.Load);
        json.WriteObjects("stops", route.Stops, visit => WriteVisit(json, data, visit));
        json.WriteFigure("cost", route.Cost);
        json.WriteFigure("drivingTime", route.DrivingTime);
        json.WriteLoads("startLoads", data, route.StartLoad);
        if (problem.ShowsSteps() || problem.StopCount <= MostStopsRepeated)
        {
            json.WriteObjects("steps", route.Steps, step => WriteStep(json, problem, step));
        }
    }

    private static void WriteStep(Utf8JsonWriter json, Problem problem, RouteStep step)
    {
        json.WriteString("kind", problem.StepAt(step.Place));
        json.WriteString("id", step.Id);
        if (problem.ShipmentName(step.Place) is { } shipment)
        {
            json.WriteString("shipment", shipment);
        }

        json.WriteFigure("arrival", step.Arrival);
        json.WriteFigure("wait", step.Wait);
        json.WriteFigure("setup", step.Setup);
        json.WriteFigure("service", step.Service);
        json.WriteFigure("departure", step.Departure);
        json.WriteFigure("distance", step.Distance);
        json.WriteLoads("loads", problem.Data, step.Load);
        if (step.Stranded)
        {
            json.WriteBoolean("stranded", true);
        }

        WriteStanding(json, step.Slack, step.Fixed);
        if (step.Via != "")
        {
            json.WriteString("via", step.Via);
        }
    }

    private static void WriteStanding(Utf8JsonWriter json, double slack, bool isFixed)
    {
        if (double.IsFinite(slack))
        {
            json.WriteNumber("slack", slack);
        }

        if (isFixed)
        {
            json.WriteBoolean("fixed", true);
        }
    }

    private static void WriteReplan(Utf8JsonWriter json, CheckedPlan plan)
    {
        if (plan.Replan is not { Upset: { } upset } replan)
        {
            return;
        }

        if (replan.Now is { } now)
        {
            json.WriteNumber("now", now);
        }

        json.WriteNumber("upset", upset);
        ChangesJson.Write(json, plan.Changes);
    }

    private static void WriteVisit(Utf8JsonWriter json, ProblemData data, Visit visit)
    {
        json.WriteString("id", visit.Id);
        json.WriteFigure("arrival", visit.Arrival);
        json.WriteFigure("wait", visit.Wait);
        json.WriteFigure("departure", visit.Departure);
        WriteStanding(json, visit.Slack, visit.Fixed);
        json.WriteCarried(data, visit.Place);
    }
}
