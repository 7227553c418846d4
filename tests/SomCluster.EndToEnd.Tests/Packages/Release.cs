using SomCluster.EndToEnd.Tests;
using Xunit.Abstractions;

[assembly: CollectionBehavior(MaxParallelThreads = 3)]
[assembly: TestCollectionOrderer($"SomCluster.EndToEnd.Tests.{nameof(ReleaseFirst)}", "SomCluster.EndToEnd.Tests")]

namespace SomCluster.EndToEnd.Tests;

/// <summary>Tests that build the product, one at a time. They use the cores while the others wait for nodes.</summary>
[CollectionDefinition(nameof(Release))]
public sealed class Release : ICollectionFixture<FreshClone>, ICollectionFixture<ReleasedBuild>;

/// <summary>Starts <see cref="Release"/> first, since it takes about as long as all the rest.</summary>
public sealed class ReleaseFirst : ITestCollectionOrderer
{
    public IEnumerable<ITestCollection> OrderTestCollections(IEnumerable<ITestCollection> testCollections) =>
        testCollections.OrderByDescending(collection => collection.DisplayName == nameof(Release));
}
