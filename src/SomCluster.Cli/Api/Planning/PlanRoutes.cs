using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using SomCluster.Cli.Options;
using SomCluster.Cli.Roads;
using SomCluster.Formats;
using SomCluster.Routing.Replanning;

namespace SomCluster.Cli.Api;

/// <summary><c>POST /check</c> and <c>POST /write</c>: what <c>verify</c> does, for a plan that belongs to no job.</summary>
internal sealed class PlanRoutes(JobIntake intake, RecentProblems problems, JobRoads roads)
{
    private static readonly string[] Keys = ["problem", "plan", "initial", "options"];

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/check", CheckAsync);
        routes.MapPost("/write", WriteAsync);
    }

    private static InputException Lacking(string key) =>
        new($"The request has no '{key}'. Send {{ \"problem\": {{...}}, \"plan\": {{...}} }}.");

    private async Task CheckAsync(HttpContext context)
    {
        var detail = context.Request.Query.TryGetValue("detail", out var given)
            ? new OptionValue("detail", given.ToString()).Items().Select(item => item.Count(0)).ToHashSet()
            : null;
        var result = await JudgeAsync(context);
        await Replies.SendJsonAsync(context, json => VerdictJson.Write(json, result.Plan, detail));
    }

    private async Task WriteAsync(HttpContext context)
    {
        var (name, mediaType) = PlanFormats.Asked(context.Request);
        var result = await JudgeAsync(context);
        var write = ResultFile.WriterFor(name, result.Plan.Problem);
        if (RoadPaths.AreShown(name, result.Plan.Problem))
        {
            await roads.TraceAsync(result.Plan, context.RequestAborted);
        }

        await Replies.SendAsync(context, mediaType, body => write(body, result));
    }

    private Task<SolveResult> JudgeAsync(HttpContext context) => intake.ReceiveAsync(context, async body =>
    {
        var parts = new RequestParts(body, Keys);
        var (problemPart, planPart) = (parts["problem"] ?? throw Lacking("problem"), parts["plan"] ?? throw Lacking("plan"));
        parts.RefuseOtherKeys();
        var problem = await problems.ReadAsync(problemPart, context.RequestAborted);
        var reading = PlanFile.Read(planPart, "plan", problem);
        var now = (parts["options"] is { } options ? OptionsJson.Read(options, problem).Now : null) ?? reading.Now;
        return parts["initial"] is { } initial
            ? Review.Of(problem, reading.Plan, PlanFile.Read(initial, "initial", problem, lenient: true).Stated, now)
            : new SolveResult((reading with { Now = now }).Check(problem));
    });
}
