using System.IO.Compression;

namespace ItuPropagation.IO.Charts;

/// <summary>How a page finds the site under the pointer: on a grid, or as that of the nearest spot.</summary>
internal sealed record SiteLayout(Lattice? Grid, string[] Names, IEnumerable<(int Site, Xy At)> Spots);

/// <summary>Packs a map's values for ValueMap.js, which reads them back.</summary>
internal sealed class MapPage(
    MapValues values, ColourScale[] scales, (int Day, double UtcHour)[] nights, ChartRequest request)
{
    /// <summary>Sites times hours times frequencies.</summary>
    private const long MostReadings = 3_000_000;

    /// <summary>A page with more readings keeps whole decibels and degrees, which halves its size.</summary>
    private const long MostFineReadings = 200_000;

    private const int MostDecimals = 6;

    public object Describe(MapCase[] cases, List<SiteLayout> layouts, Func<ChartValue, string> titleOf)
    {
        long readings = cases.Sum(ReadingsOf);
        if (readings > MostReadings)
        {
            throw new PropagationException(
                "ChartTooLarge", $"The page would hold {readings:N0} values, and the limit is {MostReadings:N0}. Pipe in fewer results.");
        }

        int[] decimals =
            [.. scales.Select((_, quantity) => Decimals(quantity, isLarge: readings > MostFineReadings))];
        int service = Array.FindIndex(values.Quantities, value => value.Property == values.Service?.Property);
        return new
        {
            Quantities = values.Quantities.Select((value, i) => new
            {
                Name = Svg.Printable(value.AxisTitle),
                Title = request.Title is null ? Svg.Printable(titleOf(value)) : null,
                value.Suffix,
                Decimals = decimals[i],
                value.IsDiscrete,
                value.Classes,
                IsByFrequency = IsByFrequency(value),
                scales[i].Edges,
                scales[i].ClearsUnserved,
                Colours = scales[i].Bands.Select(band => band.Shade?.Hex),
                IsDark = scales[i].Bands.Select(band => band.Shade?.IsDark ?? false),
            }),
            Service = service < 0 ? default(int?) : service,
            ColourScale.LeastServicePercent,
            MapCase.BestFrequency,
            request.FillsContours,
            Cases = cases.Zip(layouts, (item, layout) => Describe(item, layout, decimals)).ToArray(),
        };
    }

    private static long ReadingsOf(MapCase item) =>
        (long)item.Sites.Length * item.UtcHours.Length * Math.Max(1, item.Channels.Count());

    private static bool IsByFrequency(ChartValue value) => !value.IsOfHour && !value.IsFrequency;

    /// <summary>A value in halves of its last decimal, rounded down. That keeps both its rounding and its band exact.</summary>
    private static long? Code(double? value, int decimals) =>
        value is { } number ? (long)Math.Floor((2 * number * Math.Pow(10, decimals)) + 1e-7) : null;

    /// <summary>
    /// Whole numbers as deflated text. Each is the step from the one before, with its sign in the lowest bit, plus one,
    /// in groups of seven bits. A zero stands for none.
    /// </summary>
    private static string Pack(IEnumerable<long?> numbers)
    {
        using var plain = new MemoryStream();
        using var writer = new BinaryWriter(plain);
        long last = 0;
        foreach (long? number in numbers)
        {
            long step = (number ?? last) - last;
            writer.Write7BitEncodedInt64(number is null ? 0 : ((step << 1) ^ (step >> 63)) + 1);
            last += step;
        }

        // The steps are small and seldom repeat in long runs, which is what the filtered strategy is for.
        var options = new ZLibCompressionOptions
        {
            CompressionLevel = 6,
            CompressionStrategy = ZLibCompressionStrategy.Filtered,
        };
        using var packed = new MemoryStream();
        using (var deflater = new ZLibStream(packed, options, leaveOpen: true))
        {
            plain.WriteTo(deflater);
        }

        // JSON would write each plus sign as six letters.
        return Convert.ToBase64String(packed.ToArray()).Replace('+', '-');
    }

    private static object Describe(Lattice grid)
    {
        IEnumerable<long?> sites = Enumerable.Range(0, grid.Rows * grid.Columns)
            .Select(i => (long?)grid.PlaceAt(i % grid.Columns, i / grid.Columns));
        return new
        {
            West = grid.Origin.X,
            South = grid.Origin.Y,
            StepEast = grid.StepDeg.X,
            StepNorth = grid.StepDeg.Y,
            grid.Columns,
            grid.Rows,
            grid.Wraps,
            Sites = Pack(sites),
        };
    }

    private int Decimals(int quantity, bool isLarge)
    {
        ChartValue value = values.Quantities[quantity];
        bool isCoarse = isLarge && IsByFrequency(value) && value.Decimals == 1;
        int decimals = isCoarse ? 0 : value.Decimals;
        bool FallsOnCode(double edge) => Math.Abs(Math.Round(2 * edge, decimals) - (2 * edge)) < 1e-9;
        while (decimals < MostDecimals && !scales[quantity].Edges.All(FallsOnCode))
        {
            decimals++;
        }

        return decimals;
    }

    private object Describe(MapCase item, SiteLayout layout, int[] decimals)
    {
        int[] hours = [.. Enumerable.Range(0, item.UtcHours.Length)];
        Reading?[] Day(int? channel)
        {
            request.Stopping.ThrowIfCancellationRequested();
            return [.. hours.SelectMany(hour => item.View(hour, channel))];
        }

        IEnumerable<long?> BestChannels(int hour) =>
            item.Sites.Select((_, site) => (long?)item.BestChannel(site, hour));
        Reading?[] best = Day(null);
        Reading?[][] channels = item.IsBestOnly ? [best] : [.. item.Channels.Select(channel => Day(channel))];
        string Layer(ChartValue value, int quantity)
        {
            IEnumerable<Reading?> readings = IsByFrequency(value) ? channels.SelectMany(day => day) : best;
            return Pack(readings.Select(reading => Code(reading?[quantity], decimals[quantity])));
        }

        return new
        {
            SiteCount = item.Sites.Length,
            Hours = hours.Select(item.HourText),
            Nights = hours.Select(
                hour => item.Instant(hour) is { } instant ? Array.IndexOf(nights, instant) : -1),
            Frequencies = item.FrequenciesMHz.Select((_, channel) => item.FrequencyText(channel)),
            item.HasBest,
            item.IsBestOnly,
            Best = Pack(hours.SelectMany(BestChannels)),
            Layers = values.Quantities.Select(Layer).ToArray(),
            Grid = layout.Grid is null ? null : Describe(layout.Grid),
            Names = layout.Names.Select(Svg.Printable),
            Spots = layout.Spots.Select(
                spot => new[] { Math.Round(spot.At.X, 1), Math.Round(spot.At.Y, 1), spot.Site }),
        };
    }
}
