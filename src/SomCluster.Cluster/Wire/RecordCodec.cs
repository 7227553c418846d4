using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using Google.Protobuf;
using Google.Protobuf.Collections;
using Google.Protobuf.Reflection;
using SomCluster.Solvers.Jobs;
using Any = Google.Protobuf.WellKnownTypes.Any;

namespace SomCluster.Cluster.Wire;

/// <summary>
/// Copies a record to and from a message whose fields have the names of its properties. A local solve passes the records
/// themselves, so the solvers need no Protobuf, and a method needs no codec of its own.
/// </summary>
internal static class RecordCodec
{
    public static TMessage ToMessage<TMessage>(object record)
        where TMessage : IMessage, new() => (TMessage)ToMessage(record, new TMessage().Descriptor);

    public static TRecord FromMessage<TRecord>(IMessage message) => (TRecord)FromMessage(message, typeof(TRecord));

    public static IMessage ToMessage(object record, MessageDescriptor kind)
    {
        var message = (IMessage)Activator.CreateInstance(kind.ClrType)!;
        foreach (var field in kind.Fields.InDeclarationOrder())
        {
            switch (PropertyOf(record, field).GetValue(record))
            {
                case int[] numbers:
                    ((RepeatedField<int>)field.Accessor.GetValue(message)).AddRange(numbers);
                    break;
                case Array items:
                    var list = (IList)field.Accessor.GetValue(message);
                    foreach (var item in items)
                    {
                        list.Add(ToField(item, field));
                    }

                    break;
                case { } value:
                    field.Accessor.SetValue(message, ToField(value, field));
                    break;
            }
        }

        return message;
    }

    public static object FromMessage(IMessage message, Type type)
    {
        var record = RuntimeHelpers.GetUninitializedObject(type);
        foreach (var field in message.Descriptor.Fields.InDeclarationOrder())
        {
            var property = PropertyOf(record, field);
            property.SetValue(record, FromField(field.Accessor.GetValue(message), property.PropertyType));
        }

        return record;
    }

    private static PropertyInfo PropertyOf(object record, FieldDescriptor field) =>
        record.GetType().GetProperty(field.PropertyName)
        ?? throw new InvalidOperationException($"{record.GetType().Name} has no property for {field.FullName}.");

    private static object? ToField(object value, FieldDescriptor field) => value switch
    {
        Payload payload => PayloadCodec.Pack(payload),
        Enum member => Enum.ToObject(field.EnumType.ClrType, member),
        _ => field.FieldType == FieldType.Message ? ToMessage(value, field.MessageType) : value,
    };

    private static object? FromField(object? value, Type type) => value switch
    {
        Any packed => PayloadCodec.Unpack(packed),
        IMessage message => FromMessage(message, Nullable.GetUnderlyingType(type) ?? type),
        Enum member => Enum.ToObject(type, member),
        RepeatedField<int> numbers => numbers.ToArray(),
        IList items => ArrayOf(items, type.GetElementType()!),
        _ => value,
    };

    private static Array ArrayOf(IList items, Type element)
    {
        var array = Array.CreateInstance(element, items.Count);
        for (var index = 0; index < items.Count; index++)
        {
            array.SetValue(FromField(items[index], element), index);
        }

        return array;
    }
}
