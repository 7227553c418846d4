using static SomCluster.Formats.Sheets.Content;

namespace SomCluster.Formats.Sheets;

/// <summary>The headings of a fleet's sheet, in the senses of the <see cref="Lexicon"/>.</summary>
internal static class FleetHeadings
{
    private const string OfAShift = "time shift work window hours available";
    private const string OfABreak = "nth time window estimated";
    private const string OfACost = "variable vehicle driver route total work";

    private static readonly Vocabulary All = new(
        roles => roles.Any(role => role is not (Role.Name or Role.Type)) && !roles.Contains(Role.Demand),
        ["vehicle", "driver", "route", "estimated", "daily", "total"],
        [
            Wording.Spelled(Role.Name, "name vehicle vehiclename vehicleid id registration reg plate truck van"),
            Wording.Spelled(Role.Type, "vehicletype type kind model"),
            Wording.Spelled(Role.Name, "fahrzeug"),
            Wording.Spelled(Role.Type, "typ"),
            Wording.Spelled(Role.Name, "vehicule nom vehiculo"),
            Wording.Spelled(Role.Type, "tipo"),
            Wording.Spelled(Role.Name, "driver"),
            Wording.Spelled(Role.Count, "count number vehicles? numberavailable trucks? vans? fleetsize", Amounts),
            new(Role.Available, YesOrNo, "available|unavailable|status?", beside: "daily"),
            new(Role.Count, Amounts, "count?, available?, max vehicle?", beside: "vehicle available max"),
            new(Role.BreakLoad, Amounts, "break max load?", beside: OfABreak),
            new(Role.BreakCloses, AnyTime, "break end|to|latest|before|close", beside: $"{OfABreak} latest start"),
            new(Role.BreakOpens, AnyTime, "break start|from|earliest|open", beside: $"{OfABreak} earliest start"),
            new(Role.BreakWindow, Spans, "break window, break?", beside: OfABreak),
            new(Role.Break, AnyTime | Figures, "break duration|minutes|length, break?", beside: $"{OfABreak} timespan"),
            new(Role.ReloadTime, AnyTime, "reload timespan, loading timespan?", beside: "timespan depot"),
            new(Role.ReloadAt, Text, "reload depot|place, reload?", beside: "depot id"),
            new(Role.Reloads, Amounts | YesOrNo, "reload max|count, reload?", beside: "max count number multi"),
            new(Role.Trips, Amounts | YesOrNo, "trip max|count, trip?", beside: "max count number multi"),
            new(Role.MaxStops, Amounts, "max stop|customer|order|delivery, stop?", beside: "count number"),
            new(Role.MaxDriving, AnyTime, "max drive timespan, max drive?, drive timespan?", beside: "timespan"),
            new(Role.CostPerDrivingHour, Amounts, "cost drive timespan|hourly", beside: $"{OfACost} timespan"),
            new(Role.CostPerServiceHour, Amounts,
                "cost service|dwell|stop timespan|hourly",
                beside: $"{OfACost} timespan"),
            new(Role.CostPerDistance, Amounts, "cost distance, variable cost, cost distance *?", beside: OfACost),
            Wording.Spelled(Role.CostPerDistance, "perkm permile", Amounts),
            new(Role.CostPerHour, Amounts, "cost timespan|hourly", beside: $"{OfACost} timespan"),
            new(Role.FixedCost, Amounts,
                "fixed cost, fixed?, cost daily|setup|start, cost vehicle|shift|route|trip",
                beside: "daily vehicle"),
            new(Role.SpeedFactor, Amounts, "speed factor"),
            new(Role.Speed, Amounts, "speed?", beside: "estimated distance hours drive"),
            new(Role.Distance, Amounts, "max distance, range, max route length", beside: "drive max route trip"),
            new(Role.Duration, AnyTime,
                "max timespan, shift length|duration, duration, max shift|work?, "
                + "work|shift|available hours|minutes?, work time?, hours?",
                beside: "timespan work shift route max"),
            new(Role.Capacity, Amounts,
                "capacity *, payload, max load|weight|volume|payload, load?",
                beside: "max load"),
            new(Role.StartLatitude, Figures,
                "latitude|y?",
                beside: "start depot origin from current coordinates place"),
            new(Role.StartLongitude, Figures,
                "longitude|x?",
                beside: "start depot origin from current coordinates place"),
            new(Role.EndLatitude, Figures, "end|destination|to latitude|y?", beside: "depot coordinates place"),
            new(Role.EndLongitude, Figures, "end|destination|to longitude|x?", beside: "depot coordinates place"),
            new(Role.Returns, YesOrNo, "returned?, open route?", beside: "to depot start need"),
            new(Role.Backhauls, YesOrNo, "backhaul?"),
            Wording.Spelled(Role.Backhauls, "deliveriesfirst deliverfirst", YesOrNo),
            new(Role.Closes, AnyTime,
                "shift|work|window|available|time end|to, latest end|returned|arrival, returned before|time, "
                + "closes, latest, window close|max?",
                beside: $"{OfAShift} latest"),
            Wording.Spelled(Role.Closes, "backby"),
            new(Role.Opens, AnyTime,
                "shift|work|window|available|time start|from, earliest start|depart, depart time, opens, earliest, "
                + "ready time?, window open|min?",
                beside: $"{OfAShift} earliest"),
            new(Role.Closes, Clocks, "end|to|arrival|returned|close?"),
            new(Role.Opens, Clocks, "start|from|depart|open?"),
            new(Role.Window, Spans, "shift, window, work hours|time, available?, hours?", beside: OfAShift),
            new(Role.End, Text | Amounts,
                "end|to|destination|arrival depot|place|id, returned to|depot, end|to|destination|arrival",
                beside: "depot place id name"),
            new(Role.Start, Text | Amounts,
                "start|from|origin|depart depot|place|id, start|from|origin|depart, depot",
                beside: "depot place id name"),
            new(Role.Date, Dates, "date?", beside: "shift work"),
            new(Role.Skills, Text | Amounts | Figures, "skill?", beside: "nth id"),
            new(Role.Matrix, Text, "matrix?", beside: "file distance"),
            new(Role.Profile, Text, "profile?"),
            new(Role.Type, Any, "type?", beside: "name"),
            new(Role.Name, Any, "name?, id?, vehicle|driver number?, vehicle|driver?"),

            // This tells a workbook's sheet of stops from its fleet.
            new(Role.Demand, Nothing, "demand?, customer?, service timespan?"),
        ]);

    public static Vocabulary For(ReadOptions options)
    {
        var roles = ColumnChoices.RolesOf(All);
        roles.Remove("demand");
        roles.TryAdd("shift", Role.Window);
        roles.TryAdd("shift-start", Role.Opens);
        roles.TryAdd("shift-end", Role.Closes);
        roles.TryAdd("max-duration", Role.Duration);
        roles.TryAdd("max-distance", Role.Distance);
        return All with { Choices = new ColumnChoices("--fleet-column", options.FleetColumns, roles) };
    }

    /// <summary>How well a sheet suits, which is not at all for a workbook's sheet of stops.</summary>
    public static int Fit(Vocabulary vocabulary, Sheet sheet) =>
        vocabulary.Fit(sheet) is var known && sheet.Separator is null && StopHeadings.WithCoordinates.Fit(sheet) > known
            ? 0
            : known;
}
