using System.Text.Json;
using SomCluster.Routing.Replanning;

namespace SomCluster.Formats.Json;

/// <summary>
/// Writes an initial plan with its own times and its cancelled stops, for <see cref="ResultJsonReader"/>.
/// </summary>
internal static class InitialPlanJson
{
    public static void Write(Stream stream, Problem problem, InitialPlan plan) => JsonOutput.Write(stream, false, json =>
    {
        StatedRoute[] routes = [.. plan.Routes.Select(route => route with { Type = GivenRoute.TypeOf(problem, route) })];
        var known = Array.FindAll(routes, route => route.Type >= 0);
        var vehicles = new Plan([.. known.Select(route => new Route(route.Type, []))]);
        var names = new Queue<string>(LastingNames.Of(problem, vehicles, known.Select(route => route.Vehicle), []));
        json.WriteStartObject();
        json.WriteNumber("precision", plan.Precision);
        json.WriteObjects("routes", routes, route =>
        {
            json.WriteString("vehicle", route.Type < 0 ? route.Vehicle : names.Dequeue());
            if (route.Type >= 0)
            {
                json.WriteNumber("type", route.Type + 1);
            }

            json.WriteFigure("departure", route.Departure);
            json.WriteObjects("steps", route.Steps, step => WriteStep(json, problem, step));
        });
        json.WriteEndObject();
    });

    private static void WriteStep(Utf8JsonWriter json, Problem problem, StatedStep step)
    {
        json.WriteString("kind", step.IsBreak ? "break" : "stop");
        json.WriteString("id", step.Id);
        json.WriteString("via", step.Via);
        json.WriteFigure("arrival", step.Arrival);
        json.WriteFigure("departure", step.Departure);
        json.WriteLoads("loads", problem.Data, step.Load);
        if (step.Stranded)
        {
            json.WriteBoolean("stranded", true);
        }
    }
}
