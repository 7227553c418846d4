using SomCluster.Formats.Vroom;

namespace SomCluster.Formats.Tests;

public class LeastViolationTests
{
    private const int LastSecond = 16;

    [Fact]
    public void No_timing_of_a_small_route_is_better()
    {
        var (late, impossible) = (0, 0);
        for (var seed = 0; seed < 300; seed++)
        {
            var calls = Route(new Random(seed));

            var starts = LeastViolation.Starts(calls);

            var all = Timings(calls, [], driven: 0).Where(timing => Rank(calls, timing) is not null).ToList();
            Assert.True(starts is null == (all.Count == 0), $"seed {seed}");
            if (starts is not null)
            {
                Assert.Contains(all, starts.SequenceEqual);
                Assert.Equal((seed, all.Min(timing => Rank(calls, timing))), (seed, Rank(calls, starts)));
                late += Rank(calls, starts).Value.Violation > 0 ? 1 : 0;
            }

            impossible += starts is null ? 1 : 0;
        }

        Assert.InRange(late, 50, 250);
        Assert.InRange(impossible, 5, 100);
    }

    /// <summary>Three jobs or breaks, within a shift from 0 so that the horizon allows every departure.</summary>
    private static Call[] Route(Random random)
    {
        uint? Forced() => random.Next(10) == 0 ? (uint)random.Next(8) : null;
        VroomWindow[] Windows() =>
        [
            .. Enumerable.Range(0, 4).Select(_ => (uint)random.Next(9)).Distinct().Order().Chunk(2)
                .Select(ends => new VroomWindow(ends[0], ends[^1])),
        ];
        Leg Leg() => new(Ticks.Of(random.Next(3)), 0, 0);

        List<Call> calls = [new(new VroomStep(StepType.End), [new(0, (uint)random.Next(4, 12))], Leg())];
        while (calls.Count < 4)
        {
            var step = new VroomStep(random.Next(2) == 0 ? StepType.Job : StepType.Break, 0, Forced(), Forced());
            var leg = step.Type == StepType.Break ? calls[0].Leg : Leg();
            calls.Insert(0, new Call(step, Windows(), leg, Service: Ticks.Of(random.Next(2))));
        }

        return [new(new VroomStep(StepType.Start), [VroomWindow.Always], default), .. calls];
    }

    /// <summary>Every way to go on in whole seconds, with time enough for the work and the driving.</summary>
    private static IEnumerable<long[]> Timings(Call[] calls, long[] starts, long driven)
    {
        if (starts.Length == calls.Length)
        {
            return [starts];
        }

        var call = calls[starts.Length];
        var ready = starts.Length == 0 ? 0 : starts[^1] + calls[starts.Length - 1].Busy;
        var earliest = call.IsBreak ? ready : ready + Math.Max(0, call.Leg.Time - driven);
        return Enumerable.Range(0, LastSecond + 1).Select(second => Ticks.Of(second)).Where(start => start >= earliest)
            .Take(call.Step.Type == StepType.End ? 1 : int.MaxValue)
            .SelectMany(start => Timings(calls, [.. starts, start], call.IsBreak ? driven + start - ready : 0));
    }

    private static (long Violation, long Span, long Starts)? Rank(Call[] calls, long[] starts)
    {
        var timed = calls.Zip(starts, (call, start) => (call.Step, call.Windows, Second: Ticks.ToSeconds(start))).ToArray();
        var violation = timed.Sum(call =>
            call.Windows.Min(window => Math.Max(0, Math.Max(window.Start - call.Second, call.Second - window.End))));
        return timed.Any(call => call.Second < call.Step.NotBefore || call.Second > call.Step.NotAfter)
            ? null
            : (violation, starts[^1] - starts[0], starts[1..^1].Sum());
    }
}
