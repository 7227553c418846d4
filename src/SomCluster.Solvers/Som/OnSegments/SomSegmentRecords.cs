using SomCluster.Solvers.Jobs;
using SomCluster.Solvers.Segments;

namespace SomCluster.Solvers.Som;

// What fuzzy-som on ring segments and its workers say to each other. Their messages are in som_segments.proto.

/// <summary>Trains the first routes for a part of the stops. It may add the idle vehicles.</summary>
internal sealed record PartWork(Part Part, FleetShare Idle) : Work;

/// <summary>Retrains a segment's routes so many times. It may add the idle vehicles.</summary>
internal sealed record RetrainWork(Plan Plan, long Trainings, FleetShare Idle) : Work;

/// <summary>The routes of a part or a segment.</summary>
internal sealed record TrainedAnswer(Plan Plan) : Answer;

/// <summary>A <see cref="SomSegmentStrategy"/> as it is stored.</summary>
internal sealed record SomSegmentState(Plan Plan, long Round, long TrainingsHandedOut, int ItemsOut, WorkItem[] Queued)
    : StrategyState;
