using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SomCluster.Solvers.Search;

/// <summary>On each trip the deliveries come before the collections, and a collection may need a delivery.</summary>
internal readonly struct BackhaulRule(SearchModel model) : IRule<BackhaulRule>
{
    private readonly Order order = new(model);

    [Flags]
    private enum Role : byte
    {
        None = 0,
        Delivers = 1,
        Collects = 2,
        Depot = 4,
    }

    public static BackhaulRule For(SearchModel model) => new(model);

    public static void Update(in BackhaulRule rule, SearchRoute route, Splice splice) => rule.order.Update(route);

    public static bool Holds(in BackhaulRule rule, SearchRoute route) => rule.order.Holds;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Sift(in BackhaulRule rule, SearchRoute route, int stop, in Detours detours)
    {
        var barred = Vector256.LoadUnsafe(ref rule.order.Barred[detours.FirstLeg]);
        var role = detours.ViaDepot ? Role.None : rule.order.Roles[stop];
        return Vector256.Equals(barred & Vector256.Create((int)role), Vector256<int>.Zero).AsSingle();
    }

    private sealed class Order(SearchModel model)
    {
        private readonly bool neverAlone = model.Problem.Data.Backhauls == Backhauls.LastAndNeverAlone;
        private int[] barred = [];

        public Role[] Roles { get; } = model.Shared(RolesOf);

        /// <summary>For each leg, the roles of the stops that may not go there.</summary>
        public int[] Barred => barred;

        public bool Holds { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Update(SearchRoute route)
        {
            route.Reserve(ref barred);
            var (seen, holds) = (Role.None, true);
            for (var leg = 0; leg <= route.Count; leg++)
            {
                var role = Roles[route.Places[leg + 1]];
                barred[leg] = (int)(seen.HasFlag(Role.Collects) ? Role.Delivers : Role.None);
                holds &= role == Role.Depot ? !neverAlone || seen != Role.Collects : (barred[leg] & (int)role) == 0;
                seen = role == Role.Depot ? Role.None : seen | role;
            }

            for (var leg = route.Count; leg >= 0; leg--)
            {
                var role = Roles[route.Places[leg + 1]];
                seen = role == Role.Depot ? Role.None : seen | role;
                barred[leg] |= (int)(seen.HasFlag(Role.Delivers) ? Role.Collects : Role.None);
            }

            Holds = holds;
        }

        private static Role[] RolesOf(SearchModel model)
        {
            var data = model.Problem.Data;
            Role RoleOf(int place) => place < data.DepotCount ? Role.Depot
                : (data.Demands.Any(column => column[place] > 0) ? Role.Delivers : Role.None)
                | (data.Collections.Any(column => column[place] > 0) ? Role.Collects : Role.None);

            return [.. Enumerable.Range(0, data.Ids.Length).Select(RoleOf), Role.Depot];
        }
    }
}
