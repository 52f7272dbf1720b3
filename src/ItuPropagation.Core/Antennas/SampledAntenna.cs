namespace ItuPropagation.Antennas;

/// <summary>The gains of one frequency on a grid with any spacing.</summary>
/// <param name="FrequencyMHz">Null if the source does not say.</param>
/// <param name="AzimuthsDeg">Rising, from 0 up to 360.</param>
/// <param name="Cuts">For each azimuth, the rising elevations and the root of the power gain at each.</param>
internal sealed record SampledPattern(
    double? FrequencyMHz, double[] AzimuthsDeg, (double[] ElevationsDeg, double[] Fields)[] Cuts);

/// <summary>
/// An antenna whose pattern another program has worked out. The field is interpolated, and not the decibels, since it
/// rises in a straight line out of a null such as that at the horizon.
/// </summary>
internal sealed class SampledAntenna(
    string path, string name, SampledPattern[] patterns, string? remark) : HfAntenna(path, name)
{
    private const double FloorDbi = -60;

    /// <summary>A beam's pattern changes within a few per cent of frequency, and a wire's within some tens.</summary>
    private const double NearFrequencyShare = 0.1;

    internal override bool DependsOnAzimuth => true;

    public override double GainDbi(double frequencyMHz, double elevationDeg, double azimuthDeg)
    {
        SampledPattern pattern = Nearest(frequencyMHz);
        double[] azimuthsDeg = pattern.AzimuthsDeg;
        azimuthDeg = Numeric.Mod(azimuthDeg, 360);
        int found = Array.BinarySearch(azimuthsDeg, azimuthDeg);
        int after = (found >= 0 ? found + 1 : ~found) % azimuthsDeg.Length;
        int before = (after + azimuthsDeg.Length - 1) % azimuthsDeg.Length;
        double share = Numeric.Mod(azimuthDeg - azimuthsDeg[before], 360) / Numeric.Mod(
            azimuthsDeg[after] - azimuthsDeg[before], 360);
        return InDbi(
            double.Lerp(InCut(pattern.Cuts[before], elevationDeg), InCut(pattern.Cuts[after], elevationDeg), share));
    }

    internal override AntennaPeak Peak(double frequencyMHz)
    {
        SampledPattern pattern = Nearest(frequencyMHz);
        (int index, (double[] elevationsDeg, double[] fields)) = pattern.Cuts.Index().MaxBy(cut => cut.Item.Fields.Max());
        return new AntennaPeak(
            InDbi(fields.Max()), elevationsDeg[Array.IndexOf(fields, fields.Max())], pattern.AzimuthsDeg[index]);
    }

    internal override IEnumerable<(string Key, string Message)> Caveats(double[] frequenciesMHz)
    {
        if (remark is not null)
        {
            yield return ("Remark", remark);
        }

        foreach (double frequencyMHz in frequenciesMHz)
        {
            if (Nearest(frequencyMHz).FrequencyMHz is { } nearestMHz
                && Math.Abs(frequencyMHz / nearestMHz - 1) > NearFrequencyShare)
            {
                yield return ("FarFrequency", InvariantText.Of($"'{Antenna}' has no pattern near "
                    + $"{frequencyMHz:0.###} MHz, so that of {nearestMHz} MHz stands in."));
                yield break;
            }
        }
    }

    private static double InDbi(double field) => Math.Max(Decibel.FromPower(field * field), FloorDbi);

    private static double InCut((double[] ElevationsDeg, double[] Fields) cut, double elevationDeg)
    {
        (double[] elevationsDeg, double[] fields) = cut;
        int found = Array.BinarySearch(elevationsDeg, elevationDeg);
        int above = Math.Clamp(found >= 0 ? found : ~found, 1, elevationsDeg.Length - 1);
        double share = (elevationDeg - elevationsDeg[above - 1]) / (elevationsDeg[above] - elevationsDeg[above - 1]);
        return double.Lerp(fields[above - 1], fields[above], Math.Clamp(share, 0, 1));
    }

    private SampledPattern Nearest(double frequencyMHz)
    {
        SampledPattern nearest = patterns[0];
        foreach (SampledPattern pattern in patterns)
        {
            if (Math.Abs(pattern.FrequencyMHz - frequencyMHz ?? 0) < Math.Abs(nearest.FrequencyMHz - frequencyMHz ?? 0))
            {
                nearest = pattern;
            }
        }

        return nearest;
    }
}
