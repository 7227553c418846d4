namespace SomCluster.Benchmarks;

/// <summary>A parser, and good inputs to mutate for it.</summary>
/// <param name="Name">Its name on the command line.</param>
/// <param name="Seeds">Inputs that it accepts.</param>
/// <param name="Read">Reads an input. It refuses one with an <see cref="InputException"/>; any other is a crash.</param>
internal sealed record FuzzTarget(string Name, byte[][] Seeds, Action<byte[]> Read);
