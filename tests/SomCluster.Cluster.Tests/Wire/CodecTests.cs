using Google.Protobuf;
using SomCluster.Cluster.Wire;
using SomCluster.Routing.Checking;
using SomCluster.Routing.Model;
using SomCluster.Solvers.Auto;
using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Running;
using SomCluster.Solvers.Tours;
using Xunit.Sdk;

namespace SomCluster.Cluster.Tests;

public class CodecTests
{
    private static readonly Problem Small = Problems.Scattered(4).Build();
    private static readonly CheckedPlan SmallPlan = PlanChecker.Check(Small, Plan.Of([[2, 1], [4, 3]]));

    [Fact]
    public void Every_field_of_a_problem_survives() => AssertSurvives<ProblemData>(ThroughBytes);

    [Fact]
    public void Every_field_of_the_options_survives() =>
        AssertSurvives<SolveOptions>(options => OptionsCodec.Decode(OptionsCodec.Encode(options)));

    [Fact]
    public void Every_field_of_a_plan_survives() =>
        AssertSurvives<Plan>(plan => PlanCodec.FromMessage(Sent(PlanCodec.ToMessage(plan))));

    [Fact]
    public void Every_field_of_an_item_survives() =>
        AssertSurvives<WorkItem>(item =>
            RecordCodec.FromMessage<WorkItem>(Sent(RecordCodec.ToMessage<WorkItemMessage>(item))));

    [Fact]
    public void Every_field_of_an_outcome_survives() =>
        AssertSurvives<Outcome>(outcome => OutcomeCodec.FromMessage(Sent(OutcomeCodec.ToMessage(outcome))));

    [Fact]
    public void Every_field_of_a_snapshot_survives() =>
        AssertSurvives<JobSnapshot>(ThroughCheckpoint);

    [Fact]
    public void Every_field_of_every_methods_records_survives() => Assert.All(PayloadCodec.Kinds.Keys, kind =>
        AssertSurvives<Payload>(payload => PayloadCodec.Unpack(Sent(PayloadCodec.Pack(payload))), kind));

    [Fact]
    public void A_checkpoint_of_a_later_version_is_refused_with_both_numbers()
    {
        var later = new CheckpointMessage { Version = 99 }.ToByteArray();

        var error = Assert.Throws<InvalidDataException>(() => CheckpointCodec.Decode(later, Small, new SolveOptions()));

        Assert.Matches($"version 99, .* version {CheckpointCodec.Version}", error.Message);
    }

    [Fact]
    public void Every_field_of_a_result_survives() =>
        AssertSurvives<SolveResult>(result => ResultCodec.Decode(ResultCodec.Encode(result), Small));

    [Fact]
    public void Every_field_of_the_progress_survives() =>
        AssertSurvives<SolveProgress>(progress => ProgressCodec.FromMessage(Sent(ProgressCodec.ToMessage(progress))));

    [Fact]
    public void These_round_trips_notice_a_field_that_is_lost() => Assert.Throws<AllException>(
        () => AssertSurvives<JobSnapshot>(snapshot => snapshot with
        {
            Out = [.. snapshot.Out.Select(item => item with { Essential = false })],
        }));

    [Fact]
    public void What_is_absent_stays_absent_and_a_zero_stays_a_zero()
    {
        var zeros = new SolveOptions { TimeLimit = TimeSpan.Zero, Seed = 0, Initial = Plan.Empty };
        var endsAtZero = Small.Data with { Fleet = [new VehicleType(), new VehicleType { End = 0, ShiftEnd = 0 }] };
        var fresh = new JobRun(Small, new SolveOptions { Method = "savings" }).Save(default);

        AssertSame(new SolveOptions(), options => OptionsCodec.Decode(OptionsCodec.Encode(options)));
        AssertSame(zeros, options => OptionsCodec.Decode(OptionsCodec.Encode(options)));
        AssertSame(new SolveProgress(), progress => ProgressCodec.FromMessage(Sent(ProgressCodec.ToMessage(progress))));
        AssertSame(endsAtZero, ThroughBytes);
        AssertSame(fresh, ThroughCheckpoint);
        var odd = new Plan([new Route(0, []), new Route(0, [0])]);
        AssertSame(odd, plan => PlanCodec.FromMessage(Sent(PlanCodec.ToMessage(plan))));
    }

    [Theory]
    [InlineData(typeof(Metric), typeof(ProblemMessage.Types.MetricKind))]
    [InlineData(typeof(Rounding), typeof(ProblemMessage.Types.RoundingKind))]
    [InlineData(typeof(Objective), typeof(ProblemMessage.Types.ObjectiveKind))]
    [InlineData(typeof(Backhauls), typeof(ProblemMessage.Types.BackhaulsKind))]
    [InlineData(typeof(Stage), typeof(AutoStateMessage.Types.StageKind))]
    [InlineData(typeof(ArcStart), typeof(ArcWorkMessage.Types.StartKind))]
    public void The_models_enums_keep_the_numbers_that_are_stored(Type model, Type wire)
    {
        static IEnumerable<string> Members(Type type) =>
            Enum.GetValues(type).Cast<Enum>().Select(member => $"{member} = {member:D}");

        Assert.Equal(Members(wire), Members(model));
    }

    [Fact]
    public void The_hash_survives_a_round_trip_and_sees_the_last_bit_of_a_coordinate()
    {
        static string Hash(Problem problem) => ProblemCodec.Hash(ProblemCodec.Encode(problem));
        var nudged = Small.Data with { X = [.. Small.Data.X[..^1], Math.BitIncrement(Small.Data.X[^1])] };

        Assert.Equal(Hash(Small), Hash(ProblemCodec.Decode(ProblemCodec.Encode(Small))));
        Assert.NotEqual(Hash(Small), Hash(nudged.Build()));
    }

    [Fact]
    public void A_matrix_that_profiles_share_is_sent_once_and_shared_again()
    {
        double[] Matrix(double scale) => [.. Enumerable.Range(0, 25).Select(cell => scale * cell)];
        var (roads, lanes) = (Matrix(1), Matrix(2));
        var data = Small.Data with
        {
            DistanceMatrix = roads,
            Profiles = [new("van") { DistanceMatrix = roads, TimeMatrix = lanes }, new("bike") { CostMatrix = lanes }],
        };

        var back = ThroughBytes(data);

        Assert.Equal(lanes, Assert.Single(ProblemCodec.ToMessage(data).ProfileMatrices).Values);
        Assert.Same(back.DistanceMatrix, back.Profiles[0].DistanceMatrix);
        Assert.Same(back.Profiles[0].TimeMatrix, back.Profiles[1].CostMatrix);
        AssertSame(data, ThroughBytes);
    }

    [Fact]
    public void The_order_of_settings_does_not_change_the_bytes()
    {
        static byte[] Bytes(params string[] names) =>
            OptionsCodec.Encode(new SolveOptions { Settings = names.ToDictionary(name => name) });

        Assert.Equal(Bytes("beta", "alpha"), Bytes("alpha", "beta"));
    }

    [Fact]
    public void A_problem_is_validated_as_it_is_decoded()
    {
        var bytes = ProblemCodec.ToMessage(Small.Data with { X = [1] }).ToByteArray();

        Assert.Throws<InputException>(() => ProblemCodec.Decode(bytes));
    }

    private static ProblemData ThroughBytes(ProblemData data) => ProblemCodec.DataOf(Sent(ProblemCodec.ToMessage(data)));

    private static JobSnapshot ThroughCheckpoint(JobSnapshot snapshot) =>
        CheckpointCodec.Decode(CheckpointCodec.Encode(snapshot), Small, new SolveOptions());

    private static T Sent<T>(T message)
        where T : IMessage<T> => (T)message.Descriptor.Parser.ParseFrom(message.ToByteArray());

    private static void AssertSurvives<T>(Func<T, T> roundTrip, Type kind = null)
    {
        double[] awkward = [-0.0, double.PositiveInfinity, double.NaN, double.Epsilon];
        var flags = 0;
        Specimen[] specimens =
        [
            new() { Given = [SmallPlan] },
            new() { Given = [SmallPlan], Flag = () => flags++ % 2 == 0 },
            .. awkward.Select(value => new Specimen(_ => value) { Given = [SmallPlan], Flag = () => false }),
        ];
        Assert.All(specimens, specimen => AssertSame((T)specimen.Make(kind ?? typeof(T)), roundTrip));
    }

    private static void AssertSame<T>(T value, Func<T, T> roundTrip) =>
        Assert.Equal(Specimen.Describe(value), Specimen.Describe(roundTrip(value)));
}
