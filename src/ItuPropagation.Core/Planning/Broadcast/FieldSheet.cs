using System.Numerics;
using ItuPropagation.Geodesy;

namespace ItuPropagation.Planning;

/// <summary>
/// Numbers the test points of a season, so that rows with the same point in their targets share its
/// predictions.
/// </summary>
internal sealed class PointNumbers
{
    private readonly Dictionary<TestPoint[], int[]> byTarget = [];

    public PointNumbers(IEnumerable<Transmission> schedule)
    {
        var numbers = new Dictionary<Position, int>();
        int NumberOf(TestPoint point)
        {
            if (numbers.TryAdd(point.Position, Points.Count))
            {
                Points.Add(point);
            }

            return numbers[point.Position];
        }

        foreach (TestPoint[] target in schedule.Select(row => row.Points).Distinct())
        {
            byTarget[target] = Array.ConvertAll(target, NumberOf);
        }
    }

    public List<TestPoint> Points { get; } = [];

    public int[] Of(Transmission row) => byTarget[row.Points];
}

/// <summary>
/// One transmitter's median field on a few frequencies, at just those test points and hours that were asked
/// for. A set of hours is a number with one bit for each.
/// </summary>
internal sealed class FieldSheet(Transmission source, int[] frequenciesKHz, int pointCount)
{
    private readonly int[] hoursByPoint = new int[pointCount];
    private readonly int[] startByPoint = new int[pointCount];
    private double[] fieldsDbuVm = [];

    public Transmission Source => source;

    public int[] FrequenciesKHz => frequenciesKHz;

    public static int FirstHour(int hours) => BitOperations.TrailingZeroCount(hours);

    public static int WithoutFirst(int hours) => hours & (hours - 1);

    public int HoursAt(int point) => hoursByPoint[point];

    public void Ask(int point, int hours) => hoursByPoint[point] |= hours;

    /// <summary>Makes room for all that has been asked.</summary>
    public void Allocate()
    {
        int length = 0;
        for (int point = 0; point < pointCount; point++)
        {
            startByPoint[point] = length;
            length += BitOperations.PopCount((uint)hoursByPoint[point]) * frequenciesKHz.Length;
        }

        fieldsDbuVm = new double[length];
    }

    /// <summary>The field on each of the frequencies.</summary>
    public Span<double> At(int point, int utcHour)
    {
        int earlierHours = BitOperations.PopCount((uint)(hoursByPoint[point] & ((1 << utcHour) - 1)));
        return fieldsDbuVm.AsSpan(startByPoint[point] + earlierHours * frequenciesKHz.Length, frequenciesKHz.Length);
    }
}
