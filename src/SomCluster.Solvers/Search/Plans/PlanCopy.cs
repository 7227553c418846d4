namespace SomCluster.Solvers.Search;

/// <summary>A working plan as it once stood, slot by slot, to which it can go back after any number of changes.</summary>
internal sealed class PlanCopy<TRules>(WorkingPlan<TRules> plan)
    where TRules : struct, IRule<TRules>
{
    private readonly (Vehicle Vehicle, int[] Stops)[] routes =
        Array.ConvertAll(plan.Routes, route => (route.Vehicle, route.Stops.ToArray()));

    /// <summary>Begins the change that takes the plan back.</summary>
    public void Restore()
    {
        int[] changed = [.. Enumerable.Range(0, plan.Routes.Length).Where(HasChanged)];
        foreach (var slot in changed.Where(slot => plan.Routes[slot].Count > 0))
        {
            plan.Remove(slot, 1, plan.Routes[slot].Count);
        }

        foreach (var slot in changed.Where(slot => slot < routes.Length))
        {
            Array.ForEach(routes[slot].Stops, plan.PickUp);
            plan.Assign(slot, routes[slot].Vehicle, routes[slot].Stops);
        }

        foreach (var stop in plan.Taken)
        {
            if (plan.SlotOf[stop] == WorkingPlan<TRules>.Pending)
            {
                plan.LeaveOut(stop);
            }
        }
    }

    private bool HasChanged(int slot) => slot >= routes.Length
        || plan.Routes[slot].Vehicle != routes[slot].Vehicle
        || !plan.Routes[slot].Stops.SequenceEqual(routes[slot].Stops);
}
