using SomCluster.Cluster.Protocol;

namespace SomCluster.Cluster.Workers;

/// <summary>The last few problems that a node was sent, so that the next job on one of them starts at once.</summary>
internal sealed class ProblemCache
{
    private const int MostProblems = 4;
    private const long MostBytes = 64 << 20;

    private readonly List<PackedProblem> recent = [];

    public PackedProblem? Find(string hash) => recent.Find(problem => problem.Hash == hash);

    public void Add(PackedProblem problem)
    {
        recent.RemoveAll(other => other.Hash == problem.Hash);
        recent.Add(problem);
        while (recent.Count > MostProblems || recent.Sum(other => (long)other.Bytes.Length) > MostBytes)
        {
            recent.RemoveAt(0);
        }
    }
}
