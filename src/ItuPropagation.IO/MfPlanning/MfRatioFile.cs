using ItuPropagation.IO.Planning;
using ItuPropagation.MfPlanning;

namespace ItuPropagation.IO.MfPlanning;

/// <summary>
/// Reads a user's protection ratios for LF and MF, from a table of the same layout as that for HF.
/// </summary>
internal static class MfRatioFile
{
    public static MfRatio[] Read(string path, Action<string>? warn) => Array.ConvertAll(
        ProtectionRatioFile.ReadRows(path, name => MfRatios.Kinds.Find(name).Name, warn),
        row => new MfRatio(MfRatios.Kinds[row.Wanted], MfRatios.Kinds[row.Unwanted], row.OffsetKHz, row.ProtectionRatioDb, MfRatio.FromFile));
}
