namespace SomCluster.Formats.Sheets;

/// <summary>The headings of a fleet's sheet.</summary>
internal static class FleetHeadings
{
    public static Vocabulary All { get; } = new(
        roles => !roles.Overlaps([Role.X, Role.Latitude]) && roles.Any(role => role != Role.Name),
        (Role.Name, "name vehicle vehiclename vehicleid id registration reg plate truck van vehicletype type kind "
            + "model fahrzeug typ vehicule nom vehiculo tipo driver"),
        (Role.Count, "count number vehicles vehiclecount numberofvehicles numvehicles available numberavailable "
            + "quantity qty howmany anzahl nombre cantidad aantal"),
        (Role.Capacity, "capacity cap payload maxload maxweight maxvolume weightcapacity volumecapacity "
            + "capacityweight capacityvolume kapazitat nutzlast capacite capacidad"),
        (Role.Start, "start startdepot startlocation startsat startid depot homedepot base home from origin depart"),
        (Role.End, "end enddepot endlocation endsat endid finish returnto returnsto to destination ziel arrivee"),
        (Role.Window, "shift shifttime workinghours timewindow window schicht horaires turno"),
        (Role.Opens, "shiftstart shiftfrom shiftbegin starttime earlieststart earliestdeparture availablefrom opens "
            + "twstart earliest schichtbeginn"),
        (Role.Closes, "shiftend shiftto shiftuntil endtime latestend latestreturn availableuntil backby closes twend "
            + "latest schichtende"),
        (Role.Duration, "longestduration maxduration maximumduration maxrouteduration maxtime maxroutetime maxhours "
            + "maxminutes maxworkingtime shiftlength durationlimit duration maxdauer dureemax"),
        (Role.Distance, "longestdistance maxdistance maximumdistance maxroutedistance maxkm maxmiles distancelimit "
            + "range reichweite autonomie"),
        (Role.FixedCost, "fixedcost fixedcosts fixed fixcost costperday dailycost dayrate costpervehicle fixkosten "
            + "coutfixe costefijo"),
        (Role.CostPerDistance, "costperdistance costperkm costpermile costkm costperunitdistance unitdistancecost "
            + "distancecost variablecost kmcost perkm permile rateperkm ratepermile eurperkm eurkm kostenprokm "
            + "coutparkm costeporkm"),

        // These tell a workbook's sheet of stops from its fleet.
        (Role.X, "x xcoord"),
        (Role.Latitude, "latitude lat"));
}
