using System.Runtime.CompilerServices;

namespace ItuPropagation;

/// <summary>Range checks that refuse NaN. The error id is the quantity's name followed by <c>OutOfRange</c>.</summary>
internal static class Check
{
    [MethodImpl(Compile.Inline)]
    public static double InRange(double value, double lowest, double highest, string name, string unit = "", string remedy = "") =>
        value >= lowest && value <= highest ? value : throw Outside(value, lowest, highest, name, unit, remedy);

    public static int InRange(int value, int lowest, int highest, string name, string unit = "", string remedy = "") =>
        (int)InRange((double)value, lowest, highest, name, unit, remedy);

    public static double Positive(double value, string name, string unit = "", string remedy = "") =>
        value > 0 && double.IsFinite(value) ? value : throw OutOfRange(value, name, unit, "a finite number above 0", remedy);

    public static double NotNegative(double value, string name, string unit = "", string remedy = "") =>
        value >= 0 && double.IsFinite(value) ? value : throw OutOfRange(value, name, unit, "a finite number, 0 or more", remedy);

    public static double Finite(double value, string name, string unit = "") =>
        double.IsFinite(value) ? value : throw OutOfRange(value, name, unit, "a finite number", "");

    /// <summary>Checks a frequency, and suggests the unit that would bring a bare number into range.</summary>
    [MethodImpl(Compile.Inline)]
    public static double Frequency(double frequencyMHz, double lowestMHz, double highestMHz) =>
        frequencyMHz >= lowestMHz && frequencyMHz <= highestMHz ? frequencyMHz : throw FrequencyOutOfRange(frequencyMHz, lowestMHz, highestMHz);

    private static PropagationException FrequencyOutOfRange(double frequencyMHz, double lowestMHz, double highestMHz)
    {
        bool Fits(double candidateMHz) => candidateMHz >= lowestMHz && candidateMHz <= highestMHz;
        string? unit = Fits(frequencyMHz / 1e3) ? "kHz" : Fits(frequencyMHz * 1e3) ? "GHz" : Fits(frequencyMHz / 1e6) ? "Hz" : null;
        string remedy = unit is null ? "" : InvariantText.Of($"Did you mean {frequencyMHz}{unit}?");
        return Outside(frequencyMHz, lowestMHz, highestMHz, "Frequency", "MHz", remedy);
    }

    private static PropagationException Outside(double value, double lowest, double highest, string name, string unit, string remedy) =>
        OutOfRange(value, name, unit, InvariantText.Of($"from {lowest} to {WithUnit(highest, unit)}"), remedy);

    private static PropagationException OutOfRange(double value, string name, string unit, string range, string remedy) =>
        new(name + "OutOfRange", $"{name} {WithUnit(value, unit)} is out of range: it must be {range}. {remedy}".TrimEnd());

    private static string WithUnit(double value, string unit) => InvariantText.Of($"{value} {unit}").TrimEnd();
}
