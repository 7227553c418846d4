namespace SomCluster.Client.Documents;

/// <summary>Problem details, as RFC 9457 has them.</summary>
internal sealed record ErrorDocument(string Type, string Title, int Status, string Detail, string Instance);
