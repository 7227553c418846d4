using SomCluster.Formats.RoadServers;
using SomCluster.Formats.Vroom;
using SomCluster.Routing.Checking;

namespace SomCluster.Cli.Vroom;

/// <summary>The way from an input to its answer, for the command and for the API.</summary>
/// <param name="Roads">Gives what the input's matrices lack.</param>
/// <param name="Solve">Runs the search.</param>
/// <param name="Clock">The time since the input's text was at hand.</param>
/// <param name="Warn">Takes what the caller should know and the answer has no place for.</param>
internal sealed record VroomRun(
    IVroomRoads Roads, Func<Problem, SolveOptions, Task<SolveResult>> Solve, Func<TimeSpan> Clock, Action<string> Warn)
{
    public async Task<VroomAnswer> AnswerAsync(VroomInput input, VroomOptions options, CancellationToken stop)
    {
        var fault = options.Geometry && !input.HasCoordinates ? "A route's geometry needs coordinates for every location."
            : options.PlanMode ? null
            : InputFaults.InBreaks(input);
        if (fault is not null)
        {
            throw new InputException(fault);
        }

        var model = new VroomModel(input, await Roads.MatricesAsync(input, options, Warn, stop));
        Array.ForEach(model.Problem.Data.Warnings, Warn);
        var loaded = Clock();
        var answer = options.PlanMode ? VroomAnswer.OfSteps(model) : await SolveAsync(model, options);
        var solved = Clock();
        var routes = options.Geometry ? await WithGeometryAsync(answer.Routes, stop) : answer.Routes;
        return answer with
        {
            Routes = routes,
            Geometry = options.Geometry,
            Times = (loaded, solved - loaded, Clock() - solved),
        };
    }

    private async Task<VroomAnswer> SolveAsync(VroomModel model, VroomOptions options)
    {
        var given = model.GivenPlan;
        if (given is not null && PlanChecker.Check(model.Problem, given).Violations is [var broken, ..])
        {
            throw new InputException($"The vehicles' 'steps' are no valid plan to start from. {broken.Message}");
        }

        var result = await Solve(model.Problem, new SolveOptions
        {
            Initial = given,
            Threads = options.Threads,
            TimeLimit = options.SearchTime(model.Input.Tasks.Length, Clock()),
        });
        return result.Plan.Violations is [var violation, ..]
            ? throw new InvalidOperationException($"The best plan breaks a rule. {violation.Message}")
            : VroomAnswer.Of(model, result.Plan);
    }

    private Task<AnswerRoute[]> WithGeometryAsync(AnswerRoute[] routes, CancellationToken stop) =>
        Task.WhenAll(routes.Select(async route =>
        {
            GeoPoint[] points = [.. route.Points];
            var line = points.Length > 1 ? await Roads.LineAsync(route.Vehicle.Profile, points, stop) : points;
            return route with { Geometry = Polyline.Encode(line) };
        }));
}
