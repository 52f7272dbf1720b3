using System.Globalization;
using ItuPropagation.IO.Jobs;

namespace ItuPropagation.Tests.Jobs;

public sealed class FixedPointTests
{
    [Theory]
    [InlineData("F2")]
    [InlineData("F4")]
    [InlineData("F6")]
    [InlineData("F0")]
    public void A_number_is_written_as_the_runtime_writes_it(string format)
    {
        var random = new Random(533);
        double[] edges = [0, -0.0, -0.001, 0.125, 2.675, 9.995, 99.9999999, 1e7, -307, double.NaN, double.MinValue];
        IEnumerable<double> spread = Enumerable.Range(0, 20_000).Select(i => (random.NextDouble() - 0.5) * Math.Pow(10, i % 16 - 5));
        IEnumerable<double> halves = Enumerable.Range(0, 20_000).Select(i => i * 0.00005);
        char[] room = new char[FixedPoint.LongestText];
        foreach (double number in edges.Concat(spread).Concat(halves))
        {
            Assert.Equal(number.ToString(format, CultureInfo.InvariantCulture), FixedPoint.Format(number, format, room).ToString());
        }
    }
}
