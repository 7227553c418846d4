namespace SomCluster.Routing.Model;

/// <summary>How long one category of vehicles spends at each place. An empty column means the usual times.</summary>
/// <param name="Category">A <see cref="VehicleType.Category"/>, or the name of a type that has none.</param>
/// <param name="Service">In place of <see cref="ProblemData.Service"/>.</param>
/// <param name="Setup">In place of <see cref="ProblemData.Setup"/>.</param>
internal sealed record CategoryTimes(string Category, double[] Service, double[] Setup);
