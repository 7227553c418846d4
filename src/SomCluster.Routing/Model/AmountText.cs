using System.Globalization;

namespace SomCluster.Routing.Model;

/// <summary>Writes a number for a message, so that neither a unit in 1e15 nor a millionth is lost.</summary>
internal static class AmountText
{
    public static string Of(double amount) => amount.ToString(
        double.IsInteger(amount) ? "F0" : Math.Abs(amount) < 1e-4 ? "G3" : "0.######", CultureInfo.InvariantCulture);
}
