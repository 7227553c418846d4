using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using SomCluster.Cli.Options;
using SomCluster.Formats;
using SomCluster.Formats.Files;
using SomCluster.Formats.Json;
using SomCluster.Formats.Options;

namespace SomCluster.Cli.Api;

/// <summary><c>POST /read</c>: from a planner's files to a JSON problem, with how each column was read.</summary>
/// <param name="intake">Reads bodies within the node's limits.</param>
/// <param name="hasRoads">Whether the node's road server will give the legs.</param>
internal sealed class ReadRoute(JobIntake intake, bool hasRoads)
{
    /// <summary>The form's fields. But for the first two, they are the problem options of the command line.</summary>
    public static IReadOnlyList<string> Fields { get; } =
    [
        "stops", "file", "fleet", "matrix", "times", "column", "fleet-column", "encoding", "vehicles", "capacity",
        "objective", "rounding", "depot", "open", "allow-unserved", "backhauls", "margin", "speed",
    ];

    public void Map(IEndpointRouteBuilder routes) => routes.MapPost("/read", ReadAsync);

    public async Task ReadAsync(HttpContext context)
    {
        var log = new SheetLog();
        try
        {
            var reading = await intake.ReceiveAsync(
                context, async body => Read(await UploadForm.ReadAsync(context.Request.ContentType, body), log));
            await Replies.SendJsonAsync(context, json => WriteReading(json, reading, log));
        }
        catch (InputException error) when (log.Stops is not null || log.Fleet is not null)
        {
            context.Response.StatusCode = StatusCodes.Status400BadRequest;
            await Replies.SendJsonAsync(context, json => WriteRefusal(json, error, log), "application/problem+json");
        }
    }

    private static void WriteReading(Utf8JsonWriter json, ProblemReading reading, SheetLog log)
    {
        json.WriteStartObject();
        json.WriteStrings("notices", reading.Notices.Except(reading.Problem.Data.Warnings));
        WriteSheets(json, log);
        json.WritePropertyName("problem");
        ProblemJson.Write(json, reading.Problem);
        json.WriteEndObject();
    }

    /// <summary>Problem details that have the sheets too, since a column's role is the usual remedy.</summary>
    private static void WriteRefusal(Utf8JsonWriter json, InputException error, SheetLog log)
    {
        json.WriteStartObject();
        json.WriteString("type", "about:blank");
        json.WriteString("title", "Bad Request");
        json.WriteNumber("status", StatusCodes.Status400BadRequest);
        json.WriteString("detail", error.Message);
        json.WriteString("instance", "/read");
        WriteSheets(json, log);
        json.WriteEndObject();
    }

    private static void WriteSheets(Utf8JsonWriter json, SheetLog log)
    {
        (string Field, SheetReport? Report)[] sheets = [("stops", log.Stops?.Invoke()), ("fleet", log.Fleet?.Invoke())];
        json.WriteObjects("sheets", sheets.Where(sheet => sheet.Report is not null), sheet =>
        {
            json.WriteString("field", sheet.Field);
            json.WriteString("name", sheet.Report!.Name);
            json.WriteStrings("roles", sheet.Report.Roles);
            json.WriteObjects("columns", sheet.Report.Columns, column =>
            {
                json.WriteString("heading", column.Heading);
                json.WriteString("role", column.Role);
                json.WriteString("readAs", column.ReadAs);
                json.WriteStrings("cells", column.Cells);
            });
        });
    }

    private ProblemReading Read(UploadForm form, SheetLog log)
    {
        if (form.Names.Except(Fields).FirstOrDefault() is { } unknown)
        {
            throw new InputException(
                $"There is no field {InputFile.Quote(unknown)}. Did you mean '{Spelling.Nearest(unknown, Fields)}'?");
        }

        var stops = form.FileName("stops") ?? throw new InputException("The form needs the problem's file as 'stops'.");
        var matrix = form.FileName("matrix");
        return ProblemFile.Read(form.File(stops), stops, new ReadOptions
        {
            FleetPath = form.FileName("fleet"),
            MatrixPath = matrix,
            TimesPath = form.FileName("times"),
            Columns = form.Values("column"),
            FleetColumns = form.Values("fleet-column"),
            Encoding = form.Value("encoding")?.Text,
            Vehicles = form.Value("vehicles")?.Count(1),
            Capacity = form.Value("capacity") is { } limit ? ProblemOptions.Capacity(limit) : null,
            Objective = form.Value("objective")?.Choice<Objective>(),
            Rounding = form.Value("rounding")?.Choice<Rounding>(),
            Depot = form.Value("depot")?.Text,
            Open = form.Value("open")?.Switch() ?? false,
            AllowUnserved = form.Value("allow-unserved")?.Switch() ?? false,
            Backhauls = form.Value("backhauls")?.Switch() ?? false,
            Margin = form.Value("margin")?.Amount("a number of minutes, such as 10"),
            Speed = form.Value("speed")?.Positive(),
            RoadsFollow = hasRoads && matrix is null,
            Load = form.File,
            SheetLog = log,
        });
    }
}
