using System.Globalization;
using System.Text;
using ItuPropagation.Quantities;

namespace ItuPropagation.Tests.Quantities;

/// <summary>The quick ways in and out of text, against the runtime's own.</summary>
public sealed class NumberTextTests
{
    [Fact]
    public void A_number_is_written_as_the_runtime_writes_it()
    {
        var random = new Random(20);
        double[] edges = [0, 1e-4, 1e-5, 0.1, 0.3, 1, 100, 999_999_999.9999999, 1e9, 1e15, 1e21, 100_000_000.001953125, double.MaxValue, double.Epsilon];
        IEnumerable<double> powers = Enumerable.Range(-20, 55).SelectMany(power => (double[])[Math.ScaleB(1, power), Math.Pow(10, power / 3)]);
        IEnumerable<double> spread = Enumerable.Range(0, 30_000).Select(i => random.NextDouble() * Math.Pow(10, i % 17 - 5));
        IEnumerable<double> typed = Enumerable.Range(0, 30_000).Select(i => random.Next(10_000_000) / Math.Pow(10, i % 12));
        IEnumerable<double> fewBits = Enumerable.Range(0, 30_000).Select(i => Math.ScaleB(random.NextInt64(1L << 40), -(i % 50)));
        byte[] room = new byte[NumberText.LongestText];
        foreach (double near in edges.Concat(powers).Concat(spread).Concat(typed).Concat(fewBits))
        {
            foreach (double number in (double[])[near, -near, Math.BitIncrement(near), Math.BitDecrement(near)])
            {
                string written = Encoding.UTF8.GetString(room, 0, NumberText.Write(number, room));
                Assert.Equal(number.ToString(CultureInfo.InvariantCulture), written);
            }
        }
    }

    [Fact]
    public void A_number_is_read_as_the_runtime_reads_it()
    {
        var random = new Random(20);
        for (int i = 0; i < 50_000; i++)
        {
            string text = new(random.GetItems<char>("0001234567890123456789..-+", 1 + i % 18));
            bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double expected);
            Assert.Equal(isNumber, NumberText.TryParsePlain(text, out double read));
            Assert.Equal(BitConverter.DoubleToInt64Bits(expected), BitConverter.DoubleToInt64Bits(read));
        }
    }

    [Theory]
    [InlineData("7,1", 7.1)]
    [InlineData("-0,125", -0.125)]
    [InlineData("+7,1", 7.1)]
    [InlineData("51,50000000000000001", 51.5)]
    [InlineData("7", null)]
    [InlineData("7,", null)]
    [InlineData(",7", null)]
    [InlineData("1,2,3", null)]
    [InlineData("1.000,5", null)]
    public void A_decimal_comma_stands_between_digits(string text, double? expected) =>
        Assert.Equal(expected, NumberText.TryParseDecimalComma(text, out double read) ? read : null);
}
