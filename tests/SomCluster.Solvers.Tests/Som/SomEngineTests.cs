using SomCluster.Solvers.Basics;
using SomCluster.Solvers.Som;

namespace SomCluster.Solvers.Tests;

public class SomEngineTests
{
    public static TheoryData<string, int> Trainings => new()
    {
        { "fuzzy", 45 }, { "fuzzy", 320 }, { "torki", 45 }, { "hybrid", 45 }, { "minmax", 45 }, { "segment", 45 },
    };

    [Theory]
    [MemberData(nameof(Trainings))]
    public void Every_width_gives_the_same_neurons_and_plan(string name, int stops)
    {
        var (problem, set, recipe) = Prepare(name, stops);

        var results = RingKernels.All.Select(kernels =>
        {
            var engine = new SomEngine(problem, kernels);
            engine.Train(set, recipe, new Rng(5), Deadline.None);
            var neurons = Enumerable.Range(0, engine.Rings.Count).SelectMany(ring => engine.Rings.X(ring).ToArray());
            return string.Join(' ', neurons) + string.Join(' ', engine.Best.Routes().SelectMany(route => route.Stops));
        });

        Assert.Single(results.Distinct());
    }

    [Theory]
    [MemberData(nameof(Trainings))]
    public void A_warm_engine_allocates_nothing(string name, int stops)
    {
        var (problem, set, recipe) = Prepare(name, stops);
        var (engine, recorder, rng) = (new SomEngine(problem), new SomRecorder(takesPictures: false), new Rng(5));
        engine.Train(set, recipe, rng, Deadline.None, recorder);

        var before = GC.GetAllocatedBytesForCurrentThread();
        engine.Train(set, recipe, rng, Deadline.None, recorder);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.InRange(engine.Epochs, 5, 40);
    }

    [Fact]
    public void A_passed_deadline_still_gives_a_plan_with_every_stop()
    {
        var (problem, set, recipe) = Prepare("fuzzy", 45);
        var engine = new SomEngine(problem);

        engine.Train(set, recipe, new Rng(1), new Deadline(0));

        Assert.Equal(1, engine.Epochs);
        Assert.Equal(problem.Stops, engine.Best.Routes().SelectMany(route => route.Stops).Order());
    }

    [Fact]
    public void An_arc_runs_from_one_pinned_end_to_the_other()
    {
        var problem = Problems.At((0, -5), (0, 0), (1, 0), (2, 0), (3, 0), (4, 0), (5, 0), (6, 0)).Build();
        var (engine, set) = (new SomEngine(problem), new TrainingSet(problem));
        set.AddStops([4, 2, 6, 3, 5]);
        set.AddVehicle(0, before: [7], after: [1]);

        engine.Train(set, SomRecipes.Segment, new Rng(1), Deadline.None);

        Assert.Equal([6, 5, 4, 3, 2], engine.Best.Routes()[0].Stops);
        Assert.Equal(6, engine.Best.Score.Primary, 9);
    }

    private static (Problem Problem, TrainingSet Set, SomRecipe Recipe) Prepare(string name, int stops)
    {
        var problem = Problems.Scattered(stops, capacity: 70).Build();
        var recipe = name switch
        {
            "fuzzy" => SomRecipes.Fuzzy,
            "torki" => SomRecipes.Torki,
            "hybrid" => SomRecipes.Hybrid(stops),
            "minmax" => SomRecipes.MinMax(stops),
            _ => SomRecipes.Segment,
        };
        var set = TrainingSet.Of(problem, [.. problem.Stops], new int[name == "hybrid" ? 1 : stops / 11]);
        return (problem, set, recipe with { Schedule = recipe.Schedule with { MostEpochs = 40 } });
    }
}
