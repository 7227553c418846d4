namespace SomCluster.Client.Documents;

/// <summary>One node's part in a job, as the API shows it.</summary>
internal sealed record ShareDocument(string Node, long Items, double Seconds);
