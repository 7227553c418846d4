using Akka.Configuration;

namespace SomCluster.Cluster.Setup;

/// <summary>The settings in config/, as the assembly embeds them.</summary>
internal static class Hocon
{
    /// <summary>What every actor system of ours has.</summary>
    public static Config Local => Read("actors.conf");

    /// <summary>What a node has on top of that.</summary>
    public static Config Node => Read("node.conf").WithFallback(Local);

    private static Config Read(string name)
    {
        using var reader = new StreamReader(typeof(Hocon).Assembly.GetManifestResourceStream(name)!);
        return ConfigurationFactory.ParseString(reader.ReadToEnd());
    }
}
