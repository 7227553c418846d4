using SomCluster.Cluster.Store;
using SomCluster.Cluster.Wire;
using SomCluster.Solvers.Running;

namespace SomCluster.Cluster.Tests;

/// <summary>A job in a store that a release wrote.</summary>
internal sealed record KeptJob(StoredJob Row, Problem Problem, SolveOptions Options, byte[] Checkpoint)
{
    public JobSnapshot? Snapshot => Checkpoint is null ? null : CheckpointCodec.Decode(Checkpoint, Problem, Options);

    /// <summary>The jobs of a copy of the store, by name.</summary>
    public static async Task<Dictionary<string, KeptJob>> AllInAsync(string path)
    {
        await using var scratch = new ScratchSchema(Engine.Sqlite);
        File.Copy(path, scratch.Location);
        var store = await scratch.OpenAsync();
        var jobs = new Dictionary<string, KeptJob>();
        foreach (var row in await store.ListAsync(new(100)))
        {
            jobs[row.Name] = new KeptJob(
                row,
                ProblemCodec.Decode(await store.ReadAsync(row.Id, JobPart.Problem)),
                OptionsCodec.Decode(await store.ReadAsync(row.Id, JobPart.Options)),
                await store.ReadAsync(row.Id, JobPart.Checkpoint));
        }

        return jobs;
    }
}
