namespace SomCluster.EndToEnd.Tests;

/// <summary>Tests that build the product. They run alone, or a build would starve the nodes of others.</summary>
[CollectionDefinition(nameof(Release), DisableParallelization = true)]
public sealed class Release : ICollectionFixture<FreshClone>, ICollectionFixture<ReleasedBuild>;
