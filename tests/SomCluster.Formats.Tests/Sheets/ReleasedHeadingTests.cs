using SomCluster.Formats.Sheets;

namespace SomCluster.Formats.Tests;

/// <summary>Every heading that version 1.0 knew keeps its role.</summary>
public class ReleasedHeadingTests
{
    [Theory]
    [InlineData("Id", "a",
        "id stopid stopno stopnumber stop# jobid orderid orderno ordernumber order# ordernr deliveryid "
        + "deliveryno locationid nodeid custno nr no number # ref reference code")]
    [InlineData("Name", "a",
        "stop stopname name customerid customerno customernumber clientid kundennr kundennummer customer "
        + "customername client clientname business company recipient consignee store shop location locationname "
        + "site place node label order job delivery nom kunde nombre cliente nome naam klant shiptoname shipto "
        + "accountname companyname firma kdnr city")]
    [InlineData("X", "3", "x xcoord xcoordinate coordx xpos posx easting")]
    [InlineData("Y", "3", "y ycoord ycoordinate coordy ypos posy northing")]
    [InlineData("Latitude", "45.1",
        "latitude lat lattitude gpslat gpslatitude geolat stoplat breitengrad breite latitud latitudine "
        + "breedtegraad")]
    [InlineData("Longitude", "4.2",
        "longitude lon lng long longtitude gpslon gpslng gpslong gpslongitude geolon stoplon langengrad "
        + "laengengrad lange longitud longitudine lengtegraad")]
    [InlineData("Position", "45.1, 4.2",
        "latlon latlng latlong latitudelongitude gpscoordinates coordinates coords gps position koordinaten "
        + "coordonnees coordenadas")]
    [InlineData("Demand", "3",
        "demand demands load quantity qty orderqty orderquantity deliveryquantity menge bedarf nachfrage "
        + "quantite demande cantidad demanda quantidade quantita aantal amount size")]
    [InlineData("Opens", "08:00",
        "opens open opening openingtime opentime opensat openfrom earliest earliesttime earliestarrival "
        + "earlieststart earliestdelivery ready readytime twstart twopen twfrom twearly windowstart windowopen "
        + "windowopens windowfrom timewindowstart timewindowfrom timewindowopen deliverywindowstart timefrom "
        + "fromtime starttime deliverfrom deliveryfrom deliverafter availablefrom notbefore ouverture offnet "
        + "fruhestens zeitfenstervon apertura start from after early von ab debut de desde van")]
    [InlineData("Closes", "08:00",
        "closes close closing closingtime closetime closesat openuntil latest latesttime latestarrival "
        + "lateststart latestdelivery due duetime duedate deadline twend twclose twto twlate windowend "
        + "windowclose windowcloses windowto timewindowend timewindowto timewindowclose deliverywindowend "
        + "timeto totime endtime deliverby deliverto deliveryto deliverbefore availableuntil notafter fermeture "
        + "schließt schliesst spatestens zeitfensterbis cierre end to until before by late bis fin hasta tot")]
    [InlineData("Window", "08:00-09:00",
        "window timewindow deliverywindow tw timeslot deliveryslot openinghours zeitfenster lieferfenster "
        + "creneau horaires horario slot hours")]
    [InlineData("Service", "5",
        "servicetime serviceduration servicemin serviceminutes servicemins stoptime stopduration dwell "
        + "dwelltime unloadtime unloading unloadingtime handlingtime timeonsite timeatstop visitduration "
        + "servicezeit standzeit entladezeit abladezeit tempsdeservice tiempodeservicio service duration unload "
        + "onsite dauer duree duracion servicio minutes")]
    [InlineData("Penalty", "5",
        "penalty prize skippenalty droppenalty unservedpenalty skipcost penalite")]
    [InlineData("Depot", "yes", "depot isdepot warehouse iswarehouse deposito lager")]
    [InlineData("Type", "shop", "type kind role stoptype locationtype nodetype category typ tipo art")]
    public void Of_the_stops(string role, string cell, string headings) =>
        Assert.Equal("", Strays(StopHeadings.WithCoordinates, role, cell, headings));

    [Theory]
    [InlineData("Type", "a", "vehicletype type kind model typ tipo")]
    [InlineData("Name", "a",
        "name vehicle vehiclename vehicleid id registration reg plate truck van fahrzeug vehicule nom "
        + "vehiculo driver")]
    [InlineData("Count", "2",
        "count number vehicles vehiclecount numberofvehicles numvehicles available numberavailable quantity "
        + "qty howmany anzahl nombre cantidad aantal")]
    [InlineData("Capacity", "9",
        "capacity cap payload maxload maxweight maxvolume weightcapacity volumecapacity capacityweight "
        + "capacityvolume kapazitat nutzlast capacite capacidad")]
    [InlineData("Start", "yard",
        "start startdepot startlocation startsat startid depot homedepot base home from origin depart")]
    [InlineData("End", "yard",
        "end enddepot endlocation endsat endid finish returnto returnsto to destination ziel arrivee")]
    [InlineData("Window", "08:00-09:00", "shift shifttime workinghours timewindow window schicht horaires turno")]
    [InlineData("Opens", "08:00",
        "shiftstart shiftfrom shiftbegin starttime earlieststart earliestdeparture availablefrom opens "
        + "twstart earliest schichtbeginn")]
    [InlineData("Closes", "08:00",
        "shiftend shiftto shiftuntil endtime latestend latestreturn availableuntil backby closes twend latest "
        + "schichtende")]
    [InlineData("Duration", "480",
        "longestduration maxduration maximumduration maxrouteduration maxtime maxroutetime maxhours "
        + "maxminutes maxworkingtime shiftlength durationlimit duration maxdauer dureemax")]
    [InlineData("Distance", "90",
        "longestdistance maxdistance maximumdistance maxroutedistance maxkm maxmiles distancelimit range "
        + "reichweite autonomie")]
    [InlineData("FixedCost", "9",
        "fixedcost fixedcosts fixed fixcost costperday dailycost dayrate costpervehicle fixkosten coutfixe "
        + "costefijo")]
    [InlineData("CostPerDistance", "2",
        "costperdistance costperkm costpermile costkm costperunitdistance unitdistancecost distancecost "
        + "variablecost kmcost perkm permile rateperkm ratepermile eurperkm eurkm kostenprokm coutparkm "
        + "costeporkm")]
    public void Of_the_fleet(string role, string cell, string headings) =>
        Assert.Equal("", Strays(FleetHeadings.For(new ReadOptions()), role, cell, headings));

    private static string Strays(Vocabulary vocabulary, string role, string cell, string headings) => string.Join(' ',
        from heading in headings.Split(' ')
        let found = vocabulary.MeaningOf(new Heading(0, heading), CellContent.Of([cell]))?.Role.ToString()
        where found != role
        select $"{heading}={found}");
}
