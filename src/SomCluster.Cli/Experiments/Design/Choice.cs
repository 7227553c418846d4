using System.Collections.Immutable;

namespace SomCluster.Cli.Experiments;

/// <summary>One value for each option and setting: a point of the grid that the lists in an experiment span.</summary>
/// <param name="Values">By the option's name, or by "set:" and the setting's.</param>
/// <param name="Label">The values that were chosen from lists, such as " c=10 delta=0.005".</param>
internal sealed record Choice(ImmutableSortedDictionary<string, Entry> Values, string Label)
{
    public const string SettingPrefix = "set:";

    private const int MostPoints = 10_000;

    public static Choice None { get; } = new(ImmutableSortedDictionary.Create<string, Entry>(StringComparer.Ordinal), "");

    public static Choice OfMethod(Entry name) => None.With("method", name, named: false);

    /// <summary>The options and settings of an object. A list gives a choice for each of its items.</summary>
    public static Choice[] In(Entry owner)
    {
        var options = owner.IsObject ? owner.Fields.Where(pair => SolveLine.Keys.Contains(pair.Key)) : [];
        var settings = owner["set"]?.Fields.Select(pair => (SettingPrefix + pair.Key, pair.Value)) ?? [];
        Choice[] choices = [None];
        foreach (var (key, value) in options.Where(pair => pair.Key != "set").Concat(settings))
        {
            var varies = value.IsList && !SolveLine.IsRepeatable(key);
            var items = varies ? value.Items : [value];
            choices = (long)choices.Length * items.Length > MostPoints
                ? throw owner.Wrong($"spans more than {MostPoints:N0} combinations")
                : [.. choices.SelectMany(_ => items, (choice, item) => choice.With(key, item, varies))];
        }

        return choices;
    }

    /// <summary>These values, but for those that the other has too.</summary>
    public Choice Under(Choice other) => new(Values.SetItems(other.Values), Label + other.Label);

    public string? TextOf(string key) => Values.GetValueOrDefault(key) is { IsNull: false } value ? value.Text : null;

    private Choice With(string key, Entry value, bool named)
    {
        var name = key.Replace(SettingPrefix, "", StringComparison.Ordinal);
        var label = named ? $"{Label} {name}={(value.IsNull ? "default" : value.Text)}" : Label;
        return new Choice(Values.SetItem(key, value), label);
    }
}
