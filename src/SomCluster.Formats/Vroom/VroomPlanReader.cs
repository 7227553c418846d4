using System.Text.Json;
using SomCluster.Formats.Files;
using SomCluster.Formats.Json;
using SomCluster.Formats.Plans;

namespace SomCluster.Formats.Vroom;

/// <summary>Reads the plan in one of VROOM's answers. The checker works out its times and breaks anew.</summary>
internal static class VroomPlanReader
{
    /// <summary>Whether a JSON text has VROOM's <c>code</c> at its top.</summary>
    public static bool Recognises(ReadOnlyMemory<byte> text, string fileName)
    {
        var whole = JsonPart.Whole(text, fileName);
        return whole.Open().Kind == JsonTokenType.StartObject && whole.Members().Exists(member => member.Key == "code");
    }

    public static PlanReading Read(ReadOnlyMemory<byte> text, PlanAssembler plan)
    {
        var answer = new VroomObject(JsonPart.Whole(text, plan.FileName), "answer");
        if (answer.Required("code").Whole() != 0)
        {
            throw plan.Error(0, $"This is an error of VROOM's, with no plan: {InputFile.Quote(answer.Text("error"))}.");
        }

        var (seen, line, counted) = (new Dictionary<ulong, int>(), 1, 0);
        foreach (var part in answer.Required("routes").Items())
        {
            (line, counted) = (line + text.Span[counted..part.Start].Count((byte)'\n'), part.Start);
            var route = new VroomObject(part, "route");
            var stops = new List<int>();
            foreach (var step in route.Required("steps").Items().Select(item => new VroomObject(item, "step")))
            {
                if (step.Required("type").Open().Choice(StepTypes.ByWord) is var type && type.IsTask())
                {
                    plan.AddStop(stops, VroomTask.StopId(type, step.Id), line);
                }
            }

            var id = route.Required("vehicle").Id();
            var name = VroomFleet.Name(id, seen[id] = seen.GetValueOrDefault(id) + 1);
            var index = Array.FindIndex(plan.Problem.Fleet, type => type.Name == name);
            plan.AddRoute(index < 0 ? null : new Vehicle(index), $"vehicle {name}", stops, line);
        }

        // VROOM rounds each route's cost, so its total is no claim that the checker could dispute.
        return plan.Finish(statedCost: null);
    }
}
