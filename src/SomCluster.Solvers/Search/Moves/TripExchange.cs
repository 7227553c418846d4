using System.Runtime.InteropServices;
using SomCluster.Solvers.Basics;

namespace SomCluster.Solvers.Search;

/// <summary>
/// Lets two routes exchange whole trips. That seldom changes the cost, but it moves a vehicle's idle time to where a
/// later change can use it.
/// </summary>
internal sealed class TripExchange<TRules>(SearchModel model, WorkingPlan<TRules> plan, Rng rng)
    where TRules : struct, IRule<TRules>
{
    private const int Tries = 6;

    private readonly RuledRoute<TRules> one = new(model);
    private readonly RuledRoute<TRules> other = new(model);
    private readonly List<int> places = [];

    /// <summary>
    /// Begins a change with the first valid exchange that it finds for a route, and says whether there was one.
    /// </summary>
    public bool Try(int slot)
    {
        for (var count = 0; count < Tries; count++)
        {
            var partner = plan.SlotOf[model.Problem.DepotCount + rng.Next(model.Problem.StopCount)];
            if (partner < 0 || partner == slot)
            {
                continue;
            }

            var (a, b, tails) = (plan.Routes[slot], plan.Routes[partner], rng.Next(3) == 0);
            var (given, taken) = (Trips(a, tails ? null : 1), Trips(b, tails ? null : rng.Next(2)));
            if (Replace(b, taken, a.Stops[given], other) && Replace(a, given, b.Stops[taken], one))
            {
                plan.Assign(slot, a.Vehicle, one.Stops);
                plan.Assign(partner, b.Vehicle, other.Stops);
                return true;
            }
        }

        return false;
    }

    /// <summary>So many trips from a random one on, or all the rest.</summary>
    private Range Trips(SearchRoute route, int? count)
    {
        var first = rng.Next(route.Reloads + (count == 1 ? 1 : 2));
        return StartOf(route, first)..StartOf(route, first + count ?? int.MaxValue);
    }

    private int StartOf(SearchRoute route, int trip)
    {
        var index = 0;
        for (; index < route.Count && trip > 0; index++)
        {
            trip -= route.Stops[index] < model.Problem.DepotCount ? 1 : 0;
        }

        return index;
    }

    /// <summary>
    /// Makes the trial a route with other trips in place of some of its own, and says whether that is valid.
    /// </summary>
    private bool Replace(SearchRoute route, Range own, ReadOnlySpan<int> trips, RuledRoute<TRules> trial)
    {
        // Assigning drops whichever of these reloads is not needed.
        var depots = route.Vehicle.ReloadPlaces;
        var depot = depots.Length > 0 ? depots[rng.Next(depots.Length)] : 0;
        places.Clear();
        places.AddRange(route.Stops[..own.Start]);
        places.Add(depot);
        places.AddRange(trips);
        places.Add(depot);
        places.AddRange(route.Stops[own.End..]);
        trial.Assign(route.Vehicle, CollectionsMarshal.AsSpan(places));
        return trial.IsValid();
    }
}
