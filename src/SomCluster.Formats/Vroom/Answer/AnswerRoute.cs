namespace SomCluster.Formats.Vroom;

/// <summary>A route as an answer shows it.</summary>
internal sealed record AnswerRoute(VroomVehicle Vehicle, AnswerStep[] Steps, long Cost)
{
    public Violations Violations { get; } = new();

    /// <summary>The roads driven, as an encoded polyline, if they were asked for.</summary>
    public string? Geometry { get; init; }

    /// <summary>The coordinates of the places that it drives between.</summary>
    public IEnumerable<GeoPoint> Points => Steps[(Vehicle.Start is null ? 1 : 0)..^(Vehicle.End is null ? 1 : 0)]
        .Select(step => step.Location?.Point)
        .OfType<GeoPoint>();
}
