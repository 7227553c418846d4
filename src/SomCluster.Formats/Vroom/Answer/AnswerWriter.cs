using System.Text.Json;
using SomCluster.Formats.Json;

namespace SomCluster.Formats.Vroom;

/// <summary>Writes VROOM's output format, with its keys in its order.</summary>
internal sealed class AnswerWriter
{
    private readonly Utf8JsonWriter json;
    private readonly VroomAnswer answer;
    private readonly bool distances;

    private AnswerWriter(Utf8JsonWriter json, VroomAnswer answer) =>
        (this.json, this.answer, distances) = (json, answer, answer.ShowsDistances);

    public static void Write(Stream stream, VroomAnswer answer) =>
        JsonOutput.Write(stream, indented: false, json => new AnswerWriter(json, answer).WriteAll());

    public static void WriteError(Stream stream, int code, string message) =>
        JsonOutput.Write(stream, indented: false, json =>
        {
            json.WriteStartObject();
            json.WriteNumber("code", code);
            json.WriteString("error", message);
            json.WriteEndObject();
        });

    private void WriteAll()
    {
        var unassigned = answer.Unassigned;
        json.WriteStartObject();
        json.WriteNumber("code", 0);
        WriteSummary(unassigned.Length);
        json.WriteObjects("unassigned", unassigned, task =>
        {
            json.WriteNumber("id", task.Id);
            WriteLocation(task.Location);
            json.WriteString("type", task.Type.Word());
            WriteText("description", task.Description);
        });
        json.WriteObjects("routes", answer.Routes, WriteRoute);
        json.WriteEndObject();
    }

    private void WriteSummary(int unassigned)
    {
        var violations = new Violations();
        foreach (var (cause, seconds) in answer.Routes.SelectMany(route => route.Violations.All))
        {
            violations.Add(cause, seconds);
        }

        json.WriteStartObject("summary");
        json.WriteNumber("cost", answer.Routes.Sum(route => route.Cost));
        json.WriteNumber("routes", answer.Routes.Length);
        json.WriteNumber("unassigned", unassigned);
        WriteTotals(answer.Routes);
        WriteViolations(violations);
        json.WriteStartObject("computing_times");
        json.WriteNumber("loading", (long)answer.Times.Loading.TotalMilliseconds);
        json.WriteNumber("solving", (long)answer.Times.Solving.TotalMilliseconds);
        json.WriteNumber("routing", (long)answer.Times.Routing.TotalMilliseconds);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private void WriteRoute(AnswerRoute route)
    {
        json.WriteNumber("vehicle", route.Vehicle.Id);
        json.WriteNumber("cost", route.Cost);
        WriteText("description", route.Vehicle.Description);
        WriteTotals([route]);
        json.WriteObjects("steps", route.Steps, WriteStep);
        WriteViolations(route.Violations);
        WriteText("geometry", route.Geometry);
    }

    private void WriteTotals(AnswerRoute[] routes)
    {
        var steps = routes.SelectMany(route => route.Steps);
        var tasks = steps.Select(step => step.Task).OfType<VroomTask>();
        var delivery = answer.Input.Total(tasks.Select(task => task.Delivery));
        WriteAmount("delivery", delivery);
        WriteAmount("amount", delivery);
        WriteAmount("pickup", answer.Input.Total(tasks.Select(task => task.Pickup)));
        json.WriteNumber("setup", steps.Sum(step => step.Setup));
        json.WriteNumber("service", steps.Sum(step => step.Service));
        json.WriteNumber("duration", routes.Sum(route => route.Steps[^1].Duration));
        json.WriteNumber("waiting_time", steps.Sum(step => step.Wait));
        json.WriteNumber("priority", tasks.Sum(task => task.Priority));
        WriteIf("distance", distances ? routes.Sum(route => route.Steps[^1].Distance) : null);
    }

    private void WriteStep(AnswerStep step)
    {
        json.WriteString("type", step.Type.Word());
        WriteText("description", step.Task?.Description ?? step.Break?.Description);
        WriteLocation(step.Location ?? default);
        WriteIf("id", step.Task?.Id ?? step.Break?.Id);
        json.WriteNumber("setup", step.Setup);
        json.WriteNumber("service", step.Service);
        json.WriteNumber("waiting_time", step.Wait);
        WriteIf("job", step.Task?.Id);
        WriteAmount("load", step.Load);
        json.WriteNumber("arrival", step.Arrival);
        json.WriteNumber("duration", step.Duration);
        WriteViolations(step.Violations);
        WriteIf("distance", distances ? step.Distance : null);
    }

    private void WriteLocation(VroomLocation location)
    {
        if (location.Point is { } point)
        {
            json.WriteStartArray("location");
            json.WriteNumberValue(point.Longitude);
            json.WriteNumberValue(point.Latitude);
            json.WriteEndArray();
        }

        WriteIf("location_index", location.Index);
    }

    private void WriteViolations(Violations violations) => json.WriteObjects("violations", violations.All, violation =>
    {
        WriteIf("duration", violation.Value);
        json.WriteString("cause", violation.Key);
    });

    private void WriteAmount(string key, long[] amount)
    {
        if (amount.Length > 0)
        {
            json.WriteStartArray(key);
            Array.ForEach(amount, json.WriteNumberValue);
            json.WriteEndArray();
        }
    }

    private void WriteText(string key, string? text)
    {
        if (text is { Length: > 0 })
        {
            json.WriteString(key, text);
        }
    }

    private void WriteIf(string key, decimal? number)
    {
        if (number is { } value)
        {
            json.WriteNumber(key, value);
        }
    }
}
