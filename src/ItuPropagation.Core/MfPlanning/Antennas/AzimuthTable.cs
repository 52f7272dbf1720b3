using ItuPropagation.Groundwave;

namespace ItuPropagation.MfPlanning;

/// <summary>A pattern given as attenuation by azimuth, which is interpolated in decibels.</summary>
internal sealed class AzimuthTable : IMfPattern
{
    private const int MostEntries = 720;

    /// <summary>The entries in order, with the last again before north and the first again after it.</summary>
    private readonly double[] azimuthsDeg, attenuationsDb;
    private readonly TowerShape? mast;
    private readonly double unattenuatedMvm;

    /// <summary>
    /// Without azimuths, the attenuations are at equal steps from north. The power is the e.m.r.p. at 0 dB.
    /// </summary>
    public AzimuthTable(
        double[] attenuationsDb, double[]? azimuthsDeg, double? heightDeg, double powerW, double? rmsMvm)
    {
        int count = Check.InRange(attenuationsDb.Length, 1, MostEntries, "AttenuationCount");
        azimuthsDeg ??= [.. Enumerable.Range(0, count).Select(i => i * 360.0 / count)];
        if (azimuthsDeg.Length != count)
        {
            throw MfAntennaErrors.Invalid(
                InvariantText.Of($"There are {azimuthsDeg.Length} azimuths for {count} attenuations."));
        }

        (double AzimuthDeg, double Db)[] entries = [.. azimuthsDeg.Zip(attenuationsDb, Entry).Distinct().Order()];
        if (entries.DistinctBy(entry => entry.AzimuthDeg).Count() < entries.Length)
        {
            throw MfAntennaErrors.Invalid("One azimuth has two different attenuations.");
        }

        this.azimuthsDeg = [entries[^1].AzimuthDeg - 360, .. entries.Select(entry => entry.AzimuthDeg), entries[0].AzimuthDeg + 360];
        this.attenuationsDb = [entries[^1].Db, .. entries.Select(entry => entry.Db), entries[0].Db];
        mast = heightDeg is { } height ? new TowerShape(height).Checked() : null;
        unattenuatedMvm = rmsMvm / MfAntenna.Rms(Relative) ?? Radiator.ShortMonopoleV * Math.Sqrt(powerW / 1000);
        IsDirectional = attenuationsDb.Distinct().Count() > 1;
        Description = InvariantText.Of($"A table of {entries.Length} azimuths");
    }

    public bool IsDirectional { get; }

    public bool HasVerticalPattern => mast is not null;

    public string Description { get; }

    public PatternFields Fields(double azimuthDeg, double elevationDeg)
    {
        double fieldMvm = unattenuatedMvm * Relative(azimuthDeg) * Math.Abs(mast?.Factor(elevationDeg) ?? 1);
        return new PatternFields(fieldMvm, fieldMvm, fieldMvm);
    }

    private static (double AzimuthDeg, double Db) Entry(double azimuthDeg, double attenuationDb) => (
        Numeric.Mod(Check.InRange(azimuthDeg, -360, 360, "Azimuth", "degrees"), 360),
        Check.InRange(attenuationDb, 0, 100, "Attenuation", "dB", "Give how far the field is below its maximum."));

    private double Relative(double azimuthDeg)
    {
        azimuthDeg = Numeric.Mod(azimuthDeg, 360);
        int found = Array.BinarySearch(azimuthsDeg, azimuthDeg);
        int before = found < 0 ? ~found - 1 : found;
        double share = (azimuthDeg - azimuthsDeg[before]) / (azimuthsDeg[before + 1] - azimuthsDeg[before]);
        return Math.Pow(10, -double.Lerp(attenuationsDb[before], attenuationsDb[before + 1], share) / 20);
    }
}
