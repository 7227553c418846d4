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
            Wording.Spelled(Role.Count, "count number vehicles? numberavailable trucks? vans? fleetsize", Content.Numbers),
            new(Role.Available, YesOrNo, "available|unavailable|status?", "daily"),
            new(Role.Count, Content.Numbers, "count?, available?, max vehicle?", "vehicle available max"),
            new(Role.BreakLoad, Content.Numbers, "break max load?", OfABreak),
            new(Role.BreakCloses, Content.Times, "break end|to|latest|before|close", OfABreak + " latest start"),
            new(Role.BreakOpens, Content.Times, "break start|from|earliest|open", OfABreak + " earliest start"),
            new(Role.BreakWindow, Spans, "break window, break?", OfABreak),
            new(Role.Break, Content.Times | Figures, "break duration|minutes|length, break?", OfABreak + " timespan"),
            new(Role.ReloadTime, Content.Times, "reload timespan, loading timespan?", "timespan depot"),
            new(Role.ReloadAt, Text, "reload depot|place, reload?", "depot id"),
            new(Role.Reloads, Content.Numbers | YesOrNo, "reload max|count, reload?", "max count number multi"),
            new(Role.Trips, Content.Numbers | YesOrNo, "trip max|count, trip?", "max count number multi"),
            new(Role.MaxStops, Content.Numbers, "max stop|customer|order|delivery, stop?", "count number"),
            new(Role.MaxDriving, Content.Times, "max drive timespan, max drive?, drive timespan?", "timespan"),
            new(Role.CostPerDrivingHour, Content.Numbers, "cost drive timespan|hourly", OfACost + " timespan"),
            new(Role.CostPerServiceHour, Content.Numbers, "cost service|dwell|stop timespan|hourly", OfACost + " timespan"),
            new(Role.CostPerDistance, Content.Numbers, "cost distance, variable cost, cost distance *?", OfACost),
            Wording.Spelled(Role.CostPerDistance, "perkm permile", Content.Numbers),
            new(Role.CostPerHour, Content.Numbers, "cost timespan|hourly", OfACost + " timespan"),
            new(Role.FixedCost, Content.Numbers, "fixed cost, fixed, cost daily, cost vehicle|shift|route, cost?", "daily vehicle"),
            new(Role.SpeedFactor, Content.Numbers, "speed factor"),
            new(Role.Speed, Content.Numbers, "speed?", "estimated distance hours drive max"),
            new(Role.Distance, Content.Numbers, "max distance, range, max route length, distance?", "drive max route trip"),
            new(Role.Duration, Content.Times, "max timespan, shift length|duration, duration, max shift|work?, "
                + "work|shift hours|minutes?, work time?, hours?", "timespan work shift route max"),
            new(Role.Capacity, Content.Numbers, "capacity *, payload, max load|weight|volume|payload, load?", "max load"),
            new(Role.StartLatitude, Figures, "latitude|y?", "start depot origin from coordinates place"),
            new(Role.StartLongitude, Figures, "longitude|x?", "start depot origin from coordinates place"),
            new(Role.EndLatitude, Figures, "end|destination|to latitude|y?", "depot coordinates place"),
            new(Role.EndLongitude, Figures, "end|destination|to longitude|x?", "depot coordinates place"),
            new(Role.Returns, YesOrNo, "returned?, open route?", "to depot start need"),
            new(Role.Backhauls, YesOrNo, "backhaul?"),
            Wording.Spelled(Role.Backhauls, "deliveriesfirst deliverfirst", YesOrNo),
            new(Role.Closes, Content.Times, "shift|work|window|available|time end|to, latest end|returned|arrival, "
                + "returned before|time, closes, latest, window close|max?", OfAShift + " latest"),
            Wording.Spelled(Role.Closes, "backby"),
            new(Role.Opens, Content.Times, "shift|work|window|available|time start|from, earliest start|depart, "
                + "depart time, opens, earliest, ready time?, window open|min?", OfAShift + " earliest"),
            new(Role.Closes, Clocks, "end|to|arrival|returned|close?"),
            new(Role.Opens, Clocks, "start|from|depart|open?"),
            new(Role.Window, Spans, "shift, window, work hours|time, available?, hours?", OfAShift),
            new(Role.End, Text | Content.Numbers, "end|to|destination|arrival depot|place|id, returned to|depot, "
                + "end|to|destination|arrival", "depot place id name"),
            new(Role.Start, Text | Content.Numbers, "start|from|origin|depart depot|place|id, start|from|origin|depart, depot",
                "depot place id name"),
            new(Role.Date, Dates, "date?", "shift work"),
            new(Role.Skills, Text | Content.Numbers | Figures, "skill?", "nth id"),
            new(Role.Matrix, Text, "matrix?", "file distance"),
            new(Role.Profile, Text, "profile?"),
            new(Role.Type, Any, "type?", "name"),
            new(Role.Name, Any, "name?, id?, vehicle|driver number?, vehicle|driver?"),

            // This tells a workbook's sheet of stops from its fleet.
            new(Role.Demand, Content.Nothing, "demand?, customer?, service timespan?"),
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

    /// <summary>How well a sheet suits. One with coordinates is more likely the stops, where a workbook has both.</summary>
    public static int Fit(Vocabulary vocabulary, Sheet sheet) =>
        vocabulary.Fit(sheet) is > 0 and var known ? StopHeadings.WithCoordinates.Fit(sheet) > known ? 0 : known : 0;
}
