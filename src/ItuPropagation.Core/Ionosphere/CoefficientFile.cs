using ItuPropagation.Quantities;

namespace ItuPropagation.Ionosphere;

/// <summary>
/// One month's COEFFnnW.txt. After a title come blocks: a line such as <c>xf2(13,76,2)</c>, then that many numbers with
/// the first index varying fastest.
/// </summary>
internal sealed class CoefficientFile(Dictionary<string, double[]> blocks)
{
    public const int CriticalTimeTerms = 13, FactorTimeTerms = 9, NoiseLatitudeTerms = 29, NoiseLongitudeTerms = 16;

    private readonly Lazy<NumericalMap[]> sporadicE = SporadicEMaps(
        (blocks["iesl(10)"], blocks["xesl(5,55,2)"]),
        (blocks["ies(10)"], blocks["xes(7,61,2)"]),
        (blocks["iesu(10)"], blocks["xesu(5,55,2)"]));

    /// <summary>The map of foF2: a row for each geographic function, with the terms of time for R12 = 0 and then for 100.</summary>
    public LaneMatrix CriticalFrequency { get; } = F2Map(blocks["xf2(13,76,2)"], CriticalTimeTerms);

    /// <summary>The map of M(3000)F2, likewise.</summary>
    public LaneMatrix MufFactor { get; } = F2Map(blocks["xfm3(9,49,2)"], FactorTimeTerms);

    /// <summary>The maps of foEs, laid out in the same way: its lower decile, median and upper decile.</summary>
    public NumericalMap[] SporadicE => sporadicE.Value;

    /// <summary>Atmospheric noise at 1 MHz in each time block: a row for each harmonic of longitude, a column for each of latitude.</summary>
    public LaneMatrix[] NoiseMaps { get; } = NoiseMapsOf(blocks["fakp(29,16,6)"]);

    /// <summary>Its constant and its slope with latitude, by time block.</summary>
    public double[] NoiseTrend { get; } = blocks["fakabp(2,6)"];

    /// <summary>Two polynomials for its change with frequency, by time block, north then south.</summary>
    public double[] NoiseByFrequency { get; } = blocks["fam(14,12)"];

    /// <summary>Polynomials in log f for its upper decile, then its lower, by time block, north then south.</summary>
    public double[] NoiseDeciles { get; } = blocks["dud(5,12,5)"];

    public static CoefficientFile Read(string path, int month)
    {
        List<KeyValuePair<string, double[]>> blocks = Parse(ItuFile.ReadText(path), path);
        ItuFile.Coefficients(month).CheckNumbers(path, blocks.Select(block => block.Value));
        try
        {
            return new CoefficientFile(new Dictionary<string, double[]>(blocks));
        }
        catch (Exception error) when (error is KeyNotFoundException or ArgumentException)
        {
            throw ItuFile.Damaged(path, "the name of a block was changed");
        }
    }

    /// <summary>The blocks of a file in their order, each checked against the size that its heading states.</summary>
    public static List<KeyValuePair<string, double[]>> Parse(string text, string path)
    {
        var blocks = new List<KeyValuePair<string, double[]>>();
        var numbers = new List<double>();
        string? heading = null;
        int lineNumber = 0;
        foreach (ReadOnlySpan<char> rawLine in text.AsSpan().EnumerateLines())
        {
            ReadOnlySpan<char> line = rawLine.Trim().TrimEnd('\u001A');
            if (++lineNumber == 1 || line.IsEmpty)
            {
                continue;
            }

            if (char.IsAsciiLetter(line[0]) && line[^1] == ')')
            {
                CloseBlock();
                heading = line.ToString();
            }
            else if (!TryAddNumbers(line, numbers))
            {
                throw ItuFile.Damaged(path, InvariantText.Of($"line {lineNumber} holds something other than numbers"));
            }
        }

        CloseBlock();
        return blocks.Count > 0 ? blocks : throw ItuFile.Damaged(path, "it holds no coefficients");

        void CloseBlock()
        {
            if (heading is not null)
            {
                double size = heading.Split('(', ',', ')')[1..^1].Aggregate(1.0, (product, part) => NumberText.TryParsePlain(part, out double n) ? product * n : 0);
                blocks.Add(new(heading, numbers.Count == size
                    ? [.. numbers]
                    : throw ItuFile.Damaged(path, InvariantText.Of($"block {heading} has {numbers.Count} of its {size} numbers"))));
                numbers.Clear();
            }
        }
    }

    /// <summary>Adds the blank-separated numbers of a line. False if it holds anything else.</summary>
    public static bool TryAddNumbers(ReadOnlySpan<char> line, List<double> numbers)
    {
        for (line = line.Trim(); !line.IsEmpty;)
        {
            int length = line.IndexOfAny(' ', '\t') is >= 0 and var blank ? blank : line.Length;
            if (!NumberText.TryParsePlain(line[..length], out double number))
            {
                return false;
            }

            numbers.Add(number);
            line = line[length..].TrimStart();
        }

        return true;
    }

    private static LaneMatrix F2Map(double[] block, int timeTerms)
    {
        int levelLength = block.Length / 2;
        var map = new LaneMatrix(levelLength / timeTerms, 2 * timeTerms);
        for (int k = 0; k * timeTerms < levelLength; k++)
        {
            block.AsSpan(k * timeTerms, timeTerms).CopyTo(map.Row(k));
            block.AsSpan(levelLength + k * timeTerms, timeTerms).CopyTo(map.Row(k)[timeTerms..]);
        }

        return map;
    }

    private static Lazy<NumericalMap[]> SporadicEMaps(params (double[] Layout, double[] Block)[] maps) =>
        new(() => Array.ConvertAll(maps, map => MapOf(map.Layout, map.Block)));

    /// <summary>A layout has the index of the last function of each order of longitude, then the number of harmonics of time.</summary>
    private static NumericalMap MapOf(double[] layout, double[] block)
    {
        byte[] powers = [(byte)(layout[0] + 1), .. layout[1..^1].Zip(layout, (last, before) => (byte)((last - before) / 2))];
        int timeTerms = 2 * (int)layout[^1] + 1;
        return new NumericalMap(F2Map(block, timeTerms), powers, timeTerms);
    }

    private static LaneMatrix[] NoiseMapsOf(double[] block)
    {
        var maps = new LaneMatrix[6];
        for (int b = 0; b < maps.Length; b++)
        {
            maps[b] = new LaneMatrix(NoiseLongitudeTerms, NoiseLatitudeTerms);
            for (int k = 0; k < NoiseLongitudeTerms; k++)
            {
                block.AsSpan((b * NoiseLongitudeTerms + k) * NoiseLatitudeTerms, NoiseLatitudeTerms).CopyTo(maps[b].Row(k));
            }
        }

        return maps;
    }
}

/// <summary>A map whose layout may change from month to month, as that of the median foEs does.</summary>
/// <param name="Coefficients">A row for each geographic function, with the terms of time for each of two levels of R12.</param>
/// <param name="Powers">For each order of longitude, how many powers of the sine of the modified dip go with it.</param>
/// <param name="TimeTerms">The number of terms of time.</param>
internal sealed record NumericalMap(LaneMatrix Coefficients, byte[] Powers, int TimeTerms);
