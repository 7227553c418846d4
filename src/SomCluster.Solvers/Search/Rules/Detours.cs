using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>
/// What it takes to call at one stop from each of eight legs in a row, in the lengths of a <see cref="LegTable"/>.
/// </summary>
/// <param name="FirstLeg">The leg of the first lane.</param>
/// <param name="To">From each leg's start to the stop.</param>
/// <param name="From">From the stop to each leg's end.</param>
/// <param name="Added">Both, less the leg.</param>
/// <param name="ViaDepot">Whether the way to or from the stop passes a new reload.</param>
internal readonly record struct Detours(
    int FirstLeg, Vector256<float> To, Vector256<float> From, Vector256<float> Added, bool ViaDepot = false);
