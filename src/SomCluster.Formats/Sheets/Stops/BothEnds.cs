using SomCluster.Formats.Files;

namespace SomCluster.Formats.Sheets;

/// <summary>Turns each row that holds both ends of a shipment into two: its pickup, and then its delivery.</summary>
internal static class BothEnds
{
    private static readonly Role[] Places = [Role.Latitude, Role.Longitude, Role.X, Role.Y, Role.Position];
    private static readonly Role[] Times = [Role.Opens, Role.Closes, Role.Window, Role.Closed, Role.Service, Role.Setup];

    /// <summary>Unfolds the table if it has columns for both ends, and gives each row's end; or else none.</summary>
    public static StopKind[] Unfold(Table table, bool hasMatrix)
    {
        // An end that is blank or wrong in every row is still an end.
        foreach (var column in table.Unused.Where(each => table.RoleOf(each) is null && each.Says("pickup", "delivery")
            && each.Says("x", "y", "latitude", "longitude")))
        {
            table.Assign(column, table.Vocabulary.MeaningOf(column));
        }

        var places = table.Unused.Where(column => IsPlace(table, column)).ToList();
        if (places.Count == 0 && hasMatrix)
        {
            places = [.. table.Unused.Where(column => table.Holds(column, Content.Text)
                && (AtPickup(table, column) || AtDelivery(column)) && Subject(column) is "" or "place" or "address")];
        }

        var (from, to) = (places.FindAll(each => AtPickup(table, each)), places.FindAll(each => !AtPickup(table, each)));
        if (!from.Any(pickup => to.Any(delivery => table.RoleOf(delivery) == table.RoleOf(pickup))))
        {
            return [];
        }

        var kinds = table.Candidates(Role.Type) is [var type, ..] ? StopKinds.In(table, type) : new StopKind[table.Count];
        var mark = table.Find(Role.Depot);
        var ends = table.Rows.SelectMany(row => Ends(table, row, kinds[row], mark, from, to)).ToList();
        var pickups = Listing.Of(table.Unused.Where(column => AtPickup(table, column)), 30);
        table.Notice($"A row holds both ends of a shipment. These columns are its pickup's: {pickups}.");
        table.Unfold(Joined(table), ends.Select(end => (end.Row, end.AtPickup)));
        return [.. ends.Select(end => end.Kind)];
    }

    private static IEnumerable<(int Row, bool AtPickup, StopKind Kind)> Ends(
        Table table, int row, StopKind kind, Heading? mark, List<Heading> from, List<Heading> to)
    {
        string Place(List<Heading> columns) => string.Concat(columns.Select(column => table[row, column].ToString()));
        var (pickup, delivery) = (Place(from), Place(to));
        var isDepot = kind == StopKind.Depot
            || (mark is not null ? WordText.YesOrNo(table[row, mark]) is true
                : row == 0 && (pickup == delivery || pickup.Length * delivery.Length == 0));
        if (isDepot || (pickup.Length == 0 && (kind == StopKind.Delivery || !to.Any(AtDelivery)))
            || (delivery.Length == 0 && kind >= StopKind.Pickup))
        {
            return [(row, delivery.Length == 0, StopKind.Unsaid)];
        }

        return pickup.Length > 0 && delivery.Length > 0
            ? [(row, true, StopKind.Pickup), (row, false, StopKind.Delivery)]
            : throw table.Error(row, (pickup.Length == 0 ? from : to)[0], "so the row is half a shipment. Fill in both "
                + "ends, or for a load from or to the depot write delivery or collection in a column called type.");
    }

    /// <summary>The columns, with each of the pickup's joined to the delivery's of the same meaning.</summary>
    private static List<Heading> Joined(Table table)
    {
        bool IsOfAnEnd(Heading column) =>
            table.RoleOf(column) is { } role && (Places.Contains(role) || Times.Contains(role));
        bool IsText(Heading column) => table.RoleOf(column) is null or Role.Name;
        var pickups = table.Unused.Where(each => AtPickup(table, each) && (IsOfAnEnd(each) || IsText(each))).ToList();
        Heading? Twin(Heading column) => pickups.Find(pickup => IsOfAnEnd(column)
            ? table.RoleOf(pickup) == table.RoleOf(column) && pickup.Ordinal == column.Ordinal
            : IsText(column) && IsText(pickup) && AtDelivery(column) && Subject(pickup) == Subject(column));
        Heading Joined(Heading column, int atDelivery, int atPickup, string text)
        {
            var joined = new Heading(atDelivery, text, column.Unit, column.Wording) { PickupColumn = atPickup };
            table.Assign(joined, IsOfAnEnd(column) ? table.MeaningOf(column) : null);
            return joined;
        }

        // What is ready at a time cannot be picked up earlier, unless the pickup has an opening of its own.
        var pickupOpens = pickups.Exists(each => table.RoleOf(each) is Role.Opens or Role.Window);
        bool IsReadiness(Heading column) =>
            !pickupOpens && table.RoleOf(column) == Role.Opens && column.Says("ready", "available");

        var headings = new List<Heading>();
        foreach (var column in table.Headings.Except(pickups).ToList())
        {
            var twin = Twin(column);
            if (twin is not null && IsOfAnEnd(column) && Unit(twin) != Unit(column))
            {
                throw table.Error($"The columns {twin} and {column} must have the same unit.");
            }

            // A service time of no named end is spent at both, but a window of none is the delivery's.
            var isShared = !IsOfAnEnd(column)
                || ((table.RoleOf(column) is Role.Service or Role.Setup || IsReadiness(column)) && !AtDelivery(column));
            pickups.RemoveAll(pickup => pickup == twin);
            var text = twin is null || IsOfAnEnd(column) ? column.Text : $"{twin.Text} / {column.Text}";
            headings.Add(twin is null && isShared ? column : Joined(column, column.Column, twin?.Column ?? -1, text));
        }

        headings.AddRange(pickups.Select(each => IsOfAnEnd(each) ? Joined(each, -1, each.Column, each.Text) : each));
        return headings;
    }

    private static string Unit(Heading column) => column.Unit is "min" or "deg" ? "" : column.Unit;

    private static bool IsPlace(Table table, Heading column) => table.RoleOf(column) is { } role && Places.Contains(role);

    private static bool AtPickup(Table table, Heading column) => table.Choices.For(column)?.AtPickup
        ?? (column.Says("pickup", "origin") || (table.RoleOf(column) is not (Role.Opens or Role.Closes or Role.Window)
            && (column.Terms is [{ Text: not ("de" or "da") } first, ..] && first.Means("from", "start", "loading"))));

    private static bool AtDelivery(Heading column) => column.Says("delivery", "destination", "unload")
        || (column.Terms is [var first, ..] && first.Means("to", "end"));

    /// <summary>What a heading is about, whichever end it names: the "address" of "Pickup address".</summary>
    private static string Subject(Heading column) => string.Join(' ', column.Terms
        .Where(term => !term.Means("pickup", "origin", "from", "start", "delivery", "destination", "to", "end", "filler"))
        .Select(term => term.Senses.FirstOrDefault(term.Text)));
}
