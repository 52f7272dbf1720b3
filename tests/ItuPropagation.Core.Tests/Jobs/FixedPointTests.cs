using System.Globalization;
using System.Text;
using ItuPropagation.IO.Jobs;

namespace ItuPropagation.Tests.Jobs;

public sealed class FixedPointTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(6)]
    public void A_number_is_written_as_the_runtime_writes_it(int decimals)
    {
        var random = new Random(533);
        double[] edges = [0, -0.0, -0.001, 0.125, 2.675, 9.995, 99.9999999, 1e7, -307, double.NaN, double.MinValue];
        IEnumerable<double> spread = Enumerable.Range(0, 20_000).Select(i => (random.NextDouble() - 0.5) * Math.Pow(10, i % 16 - 5));
        IEnumerable<double> halves = Enumerable.Range(0, 20_000).Select(i => i * 0.00005);
        byte[] room = new byte[FixedPoint.LongestText];
        foreach (double number in edges.Concat(spread).Concat(halves))
        {
            string written = Encoding.UTF8.GetString(room, 0, FixedPoint.Write(number, decimals, room));
            Assert.Equal(number.ToString($"F{decimals}", CultureInfo.InvariantCulture), written);
        }
    }
}
