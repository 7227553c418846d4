using System.Runtime.InteropServices;

namespace SomCluster.Cluster.Wire;

/// <summary>A problem's matrices by number, so that one which several profiles have is sent and held once.</summary>
internal sealed class MatrixList(double[] distances, double[] times, IEnumerable<double[]> ofProfiles)
{
    /// <summary>A Protobuf message holds less than 2 GiB, of which the other fields need a little.</summary>
    private const long MostCells = 250_000_000;

    private const int FirstOfProfiles = 3;

    private readonly List<double[]> matrices = [[], distances, times, .. ofProfiles];

    public double[] Distances => distances;

    public double[] Times => times;

    public IEnumerable<double[]> OfProfiles => matrices.Skip(FirstOfProfiles);

    /// <summary>Adds those of the profile's matrices that are new.</summary>
    public ProfileMessage ToMessage(Profile profile) => new()
    {
        Name = profile.Name,
        DistanceMatrix = NumberOf(profile.DistanceMatrix),
        TimeMatrix = NumberOf(profile.TimeMatrix),
        CostMatrix = NumberOf(profile.CostMatrix),
    };

    public Profile FromMessage(ProfileMessage message) => new(message.Name)
    {
        DistanceMatrix = matrices[message.DistanceMatrix],
        TimeMatrix = matrices[message.TimeMatrix],
        CostMatrix = matrices[message.CostMatrix],
    };

    /// <exception cref="InputException">They do not fit a message.</exception>
    public void CheckSize()
    {
        if (matrices.Sum(matrix => (long)matrix.Length) is > MostCells and var cells)
        {
            throw new InputException($"The problem's matrices have {cells:N0} values in all, and a node takes at most "
                + $"{MostCells:N0}. Solve it without a node, or with fewer profiles.");
        }
    }

    private static ReadOnlySpan<long> Bits(double[] matrix) => MemoryMarshal.Cast<double, long>(matrix);

    private int NumberOf(double[] matrix)
    {
        var number = matrices.FindIndex(known => Bits(known).SequenceEqual(Bits(matrix)));
        if (number < 0)
        {
            number = matrices.Count;
            matrices.Add(matrix);
        }

        return number;
    }
}
