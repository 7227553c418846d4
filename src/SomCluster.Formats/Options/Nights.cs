using SomCluster.Formats.Files;

namespace SomCluster.Formats.Options;

/// <summary>Reads the clock times of a round that runs past midnight as one stretch of time.</summary>
internal static class Nights
{
    public const double Day = 1440;

    private const double Noon = Day / 2;

    /// <summary>Anything longer, such as 9:00 to 5:00 or 17:00 to 8:00, is more likely a slip.</summary>
    private const double LongestNight = 14 * 60;

    /// <summary>On a round with no end, a stop that opens after this and never closes is open already.</summary>
    private const double Dawn = 5 * 60;

    /// <summary>Whether two times of day, such as 22:00 and 02:00, are an evening and the next morning.</summary>
    public static bool CrossesMidnight(double opens, double closes) =>
        opens is >= Noon and < Day && closes <= Noon && closes < opens && closes + Day - opens <= LongestNight;

    /// <summary>Windows as the model has them: rising, and joined where they overlap.</summary>
    public static TimeWindow[] InOrder(IEnumerable<TimeWindow> windows)
    {
        var joined = new List<TimeWindow>();
        foreach (var window in windows.OrderBy(window => window.Opens))
        {
            if (joined is [.., var last] && window.Opens <= last.Closes)
            {
                joined[^1] = last with { Closes = Math.Max(last.Closes, window.Closes) };
            }
            else
            {
                joined.Add(window);
            }
        }

        return [.. joined];
    }

    /// <summary>
    /// Lets spans such as 22:00 to 02:00 end on the next day, and moves those of the small hours there.
    /// </summary>
    public static ProblemData Apply(ProblemData data)
    {
        if (!data.ClockTimes || data.Hour != Overrides.MinutesInAnHour || data.Fleet.Length == 0)
        {
            return data;
        }

        var ended = new List<string>();
        data = Reshape(data, shifts: true, (window, owner) =>
        {
            var crosses = CrossesMidnight(window.Opens, window.Closes);
            if (crosses)
            {
                ended.Add(owner);
            }

            return crosses ? window with { Closes = window.Closes + Day } : window;
        });
        return MoveSmallHours(Warned(data, "What ends before it begins is taken to end on the next day", ended));
    }

    /// <summary>On a round that runs past midnight, a time of the small hours is the next day's.</summary>
    public static double OnTheRound(ProblemData data, double minutes)
    {
        var (start, end) = Round(data);
        var last = end < double.MaxValue ? end : data.Closes.Where(double.IsFinite).Append(start).Max();

        // The hours between the end and the next start are halved, so that a round can be late or not yet begun.
        var isNight =
            data is { ClockTimes: true, Hour: Overrides.MinutesInAnHour } && start is >= Noon and < Day && last > Day;
        return isNight && minutes < (Math.Min(last - Day, start) + start) / 2 ? minutes + Day : minutes;
    }

    /// <summary>When the first vehicle may leave, and when the last must be back.</summary>
    private static (double Start, double End) Round(ProblemData data)
    {
        double Depot(double[] column, int place, double none) => (uint)place < column.Length ? column[place] : none;
        return (
            data.Fleet.Min(type => Math.Max(type.ShiftStart, Depot(data.Opens, type.StartPlace, 0))),
            data.Fleet.Max(type => Math.Min(type.ShiftEnd, Depot(data.Closes, type.EndPlace, double.MaxValue))));
    }

    /// <summary>
    /// A window that closes before any vehicle leaves, but comes again before all are back, means that one. So
    /// does a stop's that opens in that time and never closes.
    /// </summary>
    private static ProblemData MoveSmallHours(ProblemData data)
    {
        var (start, end) = Round(data);
        if (start is < Noon or >= Day || end <= Day)
        {
            return data;
        }

        var lastOpening = end < double.MaxValue ? Math.Min(end - Day, start) : Dawn;
        var depots = data.Ids.Take(data.DepotCount).ToHashSet();
        end = end < double.MaxValue ? end : start + LongestNight;
        var moved = new List<string>();
        data = Reshape(data, shifts: false, (window, owner) =>
        {
            var early = window.Opens + Day < end && (double.IsFinite(window.Closes)
                ? window.Closes < start
                : window.Opens > 0 && window.Opens < lastOpening && !depots.Contains(owner));
            if (early)
            {
                moved.Add(owner);
            }

            return early ? new TimeWindow(window.Opens > 0 ? window.Opens + Day : 0, window.Closes + Day) : window;
        });
        bool IsEarly(double release) => release > 0 && release < start && release + Day < end;
        moved.AddRange(data.Ids.Zip(data.Release).Where(stop => IsEarly(stop.Second)).Select(stop => stop.First));
        data = data with { Release = Array.ConvertAll(data.Release, time => IsEarly(time) ? time + Day : time) };
        return Warned(data, "The round runs past midnight, so these early times are taken for the next day's", moved);
    }

    private static ProblemData Warned(ProblemData data, string what, List<string> owners) => owners.Count == 0
        ? data
        : data.WithWarning($"{what}: {Listing.Of(owners.Distinct().Select(InputFile.Quote))}.");

    /// <summary>
    /// Changes every window of the places and the breaks, and perhaps the shifts. It is told whose each is.
    /// </summary>
    private static ProblemData Reshape(ProblemData data, bool shifts, Func<TimeWindow, string, TimeWindow> change)
    {
        TimeWindow[] Changed(IReadOnlyList<TimeWindow> windows, string owner) =>
            windows.Select(window => change(window, owner)).ToArray() is var changed && changed.SequenceEqual(windows)
                ? changed
                : InOrder(changed);
        double[] opens = [.. data.Opens], closes = [.. data.Closes];
        TimeWindow[][] several = [.. data.Windows];
        for (var place = 0; place < Math.Max(opens.Length, closes.Length); place++)
        {
            var window = new TimeWindow(
                opens.Length > 0 ? opens[place] : 0, closes.Length > 0 ? closes[place] : double.PositiveInfinity);
            if (several.Length > 0 && several[place].Length > 0)
            {
                var all = Changed(several[place], data.Ids[place]);
                (window, several[place]) = (new TimeWindow(all[0].Opens, all[^1].Closes), all.Length > 1 ? all : []);
            }
            else
            {
                window = change(window, data.Ids[place]);
            }

            if (closes.Length > 0)
            {
                closes[place] = window.Closes;
            }

            if (opens.Length > 0)
            {
                opens[place] = window.Opens;
            }
        }

        VehicleType Reshaped(VehicleType type)
        {
            var shift = new TimeWindow(type.ShiftStart, type.ShiftEnd);
            var breaks = type.Breaks.Select(rest => rest with { Windows = Changed(rest.Windows, Owner("break", type)) });
            return type with
            {
                ShiftEnd = shifts ? change(shift, Owner("shift", type)).Closes : shift.Closes,
                Breaks = type.Breaks.Count == 0 ? type.Breaks : [.. breaks],
            };
        }

        return data with { Opens = opens, Closes = closes, Windows = several, Fleet = [.. data.Fleet.Select(Reshaped)] };
    }

    private static string Owner(string what, VehicleType type) => $"{what} {type.Name}".Trim();
}
