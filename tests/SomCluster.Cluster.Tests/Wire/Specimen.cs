using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace SomCluster.Cluster.Tests;

/// <summary>
/// Fills and reads objects by reflection. Every field gets a value of its own, so a field that a codec does not know,
/// or takes for another, comes back different.
/// </summary>
internal sealed class Specimen(Func<int, double> number)
{
    private int counter;

    public Specimen()
        : this(count => count + 1.0 / 3)
    {
    }

    /// <summary>Whether each flag, in the order in which they are met, is set.</summary>
    public Func<bool> Flag { get; init; } = () => true;

    /// <summary>Objects to use as they are, where made-up values would not be valid.</summary>
    public object[] Given { get; init; } = [];

    public T Make<T>() => (T)Make(typeof(T));

    /// <summary>One line for each value within the object, with numbers to the bit.</summary>
    public static IEnumerable<string> Describe(object? value, string path = "") => value switch
    {
        null => [$"{path} is null"],
        double real => [$"{path} = {real} ({BitConverter.DoubleToInt64Bits(real):x})"],
        string or bool or IFormattable => [$"{path} = {value}"],
        CheckedPlan plan => Describe(plan.Plan, path),
        IEnumerable items => items.Cast<object>().SelectMany((item, at) => Describe(item, $"{path}[{at}]")),
        _ => Fields(value.GetType()).SelectMany(field => Describe(field.GetValue(value), $"{path}.{field.Name}")),
    };

    /// <summary>An object of this type. For an abstract record it takes the first that derives from it.</summary>
    public object Make(Type type)
    {
        counter++;
        type = Nullable.GetUnderlyingType(type) ?? type;
        type = type is { IsAbstract: true, IsClass: true }
            ? type.Assembly.GetTypes().First(kind => kind.IsSubclassOf(type) && !kind.IsAbstract && Fields(kind).Any())
            : type;
        return Given.FirstOrDefault(type.IsInstanceOfType) ?? Scalar(type) ?? Collection(type) ?? Composite(type);
    }

    private static IEnumerable<FieldInfo> Fields(Type? type) => type is null
        ? []
        : type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly)
            .Concat(Fields(type.BaseType));

    private object? Scalar(Type type) => type.Name switch
    {
        nameof(String) => $"θ {counter}",
        nameof(Boolean) => Flag(),
        nameof(Int32) => counter,
        nameof(Int64) => long.MinValue + counter,
        nameof(UInt64) => ulong.MaxValue - (ulong)counter,
        nameof(Single) => counter / 7f,
        nameof(Double) => number(counter),
        nameof(TimeSpan) => TimeSpan.FromTicks(counter),
        _ => type.IsEnum ? Enum.GetValues(type).Cast<object>().Last() : null,
    };

    private object? Collection(Type type)
    {
        if (type == typeof(IReadOnlyDictionary<string, string>))
        {
            return new Dictionary<string, string> { ["a"] = Make<string>(), ["b"] = Make<string>() };
        }

        if (!type.IsAssignableTo(typeof(IEnumerable)))
        {
            return null;
        }

        var element = type.GetElementType() ?? type.GenericTypeArguments.Single();
        var items = Array.CreateInstance(element, 2);
        items.SetValue(Make(element), 0);
        items.SetValue(Make(element), 1);
        return items;
    }

    private object Composite(Type type)
    {
        var made = RuntimeHelpers.GetUninitializedObject(type);
        foreach (var field in Fields(type))
        {
            field.SetValue(made, Make(field.FieldType));
        }

        return made;
    }
}
