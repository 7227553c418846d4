namespace SomCluster.Formats.Vroom;

/// <summary>A point in degrees, in VROOM's order.</summary>
internal readonly record struct LonLat(double Longitude, double Latitude)
{
    public bool IsOnEarth => Math.Abs(Longitude) <= 360 && Math.Abs(Latitude) <= 90;
}
