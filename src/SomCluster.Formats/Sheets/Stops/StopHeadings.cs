namespace SomCluster.Formats.Sheets;

/// <summary>The headings of a sheet of stops.</summary>
internal static class StopHeadings
{
    public static Vocabulary WithCoordinates { get; } = Requiring(roles => roles.Contains(Role.Position)
        || roles.IsSupersetOf([Role.X, Role.Y]) || roles.IsSupersetOf([Role.Latitude, Role.Longitude]));

    /// <summary>Beside a matrix, the stops need no coordinates.</summary>
    public static Vocabulary WithMatrix { get; } = Requiring(roles => roles.Overlaps(
        [Role.Id, Role.Name, Role.X, Role.Latitude, Role.Position, Role.Demand]));

    private static Vocabulary Requiring(Func<IReadOnlySet<Role>, bool> suffices) => new(
        suffices,
        (Role.Id, "id stopid stopno stopnumber stop# jobid orderid orderno ordernumber order# ordernr deliveryid "
            + "deliveryno locationid nodeid custno nr no number # ref reference code"),
        (Role.Name, "stop stopname name customerid customerno customernumber clientid kundennr kundennummer "
            + "customer customername client clientname business company recipient consignee store shop location "
            + "locationname site place node label order job delivery nom kunde nombre cliente nome naam klant "
            + "shiptoname shipto accountname companyname firma kdnr city"),
        (Role.X, "x xcoord xcoordinate coordx xpos posx easting"),
        (Role.Y, "y ycoord ycoordinate coordy ypos posy northing"),
        (Role.Latitude, "latitude lat lattitude gpslat gpslatitude geolat stoplat breitengrad breite? latitud "
            + "latitudine breedtegraad"),
        (Role.Longitude, "longitude lon lng long longtitude gpslon gpslng gpslong gpslongitude geolon stoplon "
            + "langengrad laengengrad lange? longitud longitudine lengtegraad"),
        (Role.Position, "latlon latlng latlong latitudelongitude gpscoordinates coordinates? coords? gps? position? "
            + "koordinaten? coordonnees? coordenadas?"),
        (Role.Demand, "demand demands load quantity qty orderqty orderquantity deliveryquantity menge bedarf "
            + "nachfrage quantite demande cantidad demanda quantidade quantita aantal amount? size?"),
        (Role.Opens, "opens open? opening openingtime opentime opensat openfrom earliest earliesttime earliestarrival "
            + "earlieststart earliestdelivery ready? readytime twstart twopen twfrom twearly windowstart windowopen "
            + "windowopens windowfrom timewindowstart timewindowfrom timewindowopen deliverywindowstart timefrom "
            + "fromtime starttime deliverfrom deliveryfrom deliverafter availablefrom notbefore ouverture offnet "
            + "fruhestens zeitfenstervon apertura start? from? after? early? von? ab? debut? de? desde? van?"),
        (Role.Closes, "closes close? closing closingtime closetime closesat openuntil latest latesttime latestarrival "
            + "lateststart latestdelivery due duetime duedate deadline twend twclose twto twlate windowend "
            + "windowclose windowcloses windowto timewindowend timewindowto timewindowclose deliverywindowend timeto "
            + "totime endtime deliverby deliverto? deliveryto? deliverbefore availableuntil notafter fermeture "
            + "schließt schliesst spatestens zeitfensterbis cierre end? to? until? before? by? late? bis? fin? "
            + "hasta? tot?"),
        (Role.Window, "window timewindow deliverywindow tw timeslot deliveryslot openinghours zeitfenster "
            + "lieferfenster creneau horaires horario slot? hours?"),
        (Role.Service, "servicetime serviceduration servicemin serviceminutes servicemins stoptime stopduration "
            + "dwell dwelltime unloadtime unloading unloadingtime handlingtime timeonsite timeatstop visitduration "
            + "servicezeit standzeit entladezeit abladezeit tempsdeservice tiempodeservicio service? duration? "
            + "unload? onsite? dauer? duree? duracion? servicio? minutes?"),
        (Role.Penalty, "penalty prize skippenalty droppenalty unservedpenalty skipcost penalite"),
        (Role.Depot, "depot isdepot warehouse iswarehouse deposito lager"),
        (Role.Kind, "type kind role stoptype locationtype nodetype category typ tipo art"));
}
