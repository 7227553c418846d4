using System.Text.Json;

namespace SomCluster.Formats.Json;

/// <summary>Writes the JSON result. Scripts depend on its fields, so they may be added to and never changed.</summary>
internal static class ResultJson
{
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
        json.WriteObjects("routes", plan.Routes, route => WriteRoute(json, plan.Problem.Data, route));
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
        });
        json.WriteStrings("notes", result.Notes);
        json.WriteEndObject();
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

    private static void WriteRoute(Utf8JsonWriter json, ProblemData data, CheckedRoute route)
    {
        json.WriteString("vehicle", route.Vehicle);
        json.WriteNumber("type", route.Route.Type + 1);
        json.WriteString("start", data.Ids[route.Type.Start]);
        json.WriteString("end", route.Type.Open ? null : data.Ids[route.Type.EndPlace]);
        json.WriteFigure("distance", route.Distance);
        json.WriteFigure("departure", route.Departure);
        json.WriteFigure("duration", route.Duration);
        json.WriteFigure("load", route.Load.Count > 0 ? route.Load[0] : 0);
        json.WriteStartObject("loads");
        foreach (var (name, load) in data.LoadNames.Zip(route.Load))
        {
            json.WriteFigure(name, load);
        }

        json.WriteEndObject();
        json.WriteObjects("stops", route.Stops, visit => WriteVisit(json, data, visit));
    }

    private static void WriteVisit(Utf8JsonWriter json, ProblemData data, Visit visit)
    {
        json.WriteString("id", visit.Id);
        json.WriteFigure("arrival", visit.Arrival);
        json.WriteFigure("wait", visit.Wait);
        json.WriteFigure("departure", visit.Departure);
        json.WriteCarried(data, visit.Place);
    }
}
