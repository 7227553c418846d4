using Akka.Configuration;

namespace SomCluster.Cluster.Setup;

/// <summary>The <c>somcluster</c> section of config/node.conf, which says what each value means.</summary>
internal sealed record Tuning(
    int MaxOpenJobs, int MaxRunningJobs, TimeSpan CheckpointInterval, TimeSpan LinkTimeout, bool LogAkka)
{
    /// <param name="config">The operator's settings on top of the defaults.</param>
    /// <param name="overrides">The operator's alone.</param>
    /// <exception cref="InputException">A name or a value is wrong.</exception>
    public static Tuning Read(Config config, Config overrides)
    {
        var known = Keys(Hocon.Node);
        return Keys(overrides).Except(known).FirstOrDefault() is { } unknown
            ? throw new InputException(
                $"There is no setting somcluster.{unknown}. There are: {string.Join(", ", known)}.")
            : Read(config);
    }

    private static string[] Keys(Config config) =>
        config.IsEmpty || config.Root.GetChildObject("somcluster")?.GetObject() is not { } section
            ? []
            : [.. section.Items.Keys];

    private static Tuning Read(Config config) => new(
        Value(config, "max-open-jobs", key => config.GetInt(key), count => count > 0, "a whole number above 0"),
        Value(config, "max-running-jobs", key => config.GetInt(key), count => count > 0, "a whole number above 0"),
        Duration(config, "checkpoint-interval"),
        Duration(config, "link-timeout"),
        Value(config, "log-akka", key => config.GetBoolean(key), _ => true, "on or off"));

    private static TimeSpan Duration(Config config, string name) => Value(
        config,
        name,
        key => config.GetTimeSpan(key),
        time => time >= TimeSpan.FromMilliseconds(100) && time <= TimeSpan.FromDays(1),
        "a time from 100ms to 1d");

    private static T Value<T>(Config config, string name, Func<string, T> read, Func<T, bool> fits, string wanted)
    {
        var key = $"somcluster.{name}";
        try
        {
            if (config.HasPath(key) && read(key) is var value && fits(value))
            {
                return value;
            }
        }
        catch (Exception error) when (error is FormatException or OverflowException or NotSupportedException
            or ArgumentException)
        {
            throw new InputException($"The setting {key} must be {wanted}.", error);
        }

        throw new InputException($"The setting {key} must be {wanted}.");
    }
}
