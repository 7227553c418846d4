using SomCluster.Cluster.Wire;

namespace SomCluster.Cluster.Protocol;

/// <summary>
/// A problem under its hash. Unpacking a large one is slow, so it waits for the first thread that needs it.
/// </summary>
internal sealed class PackedProblem(string hash, byte[] bytes, Func<Problem> unpack)
{
    private readonly Lazy<Problem> problem = new(unpack);

    public string Hash => hash;

    /// <summary>Its form on the wire and in the store. Empty for a problem that never leaves its process.</summary>
    public byte[] Bytes => bytes;

    public Problem Problem => problem.Value;

    /// <summary>An encoded problem. Unpacking it proves that it came whole.</summary>
    public static PackedProblem Of(string hash, byte[] bytes) => new(hash, bytes, () =>
        ProblemCodec.Hash(bytes) == hash
            ? ProblemCodec.Decode(bytes)
            : throw new InvalidDataException("The problem does not match its hash: it was damaged on its way."));

    /// <summary>A problem for workers in this process, under a name of the caller's in place of a hash.</summary>
    public static PackedProblem InProcess(string name, Problem problem) => new(name, [], () => problem);
}
