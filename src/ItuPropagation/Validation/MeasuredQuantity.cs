using System.Reflection;

namespace ItuPropagation.Commands;

/// <summary>Tells from the name of a column of measurements which prediction it is to be held against.</summary>
internal static class MeasuredQuantity
{
    private const string Prefix = "measured", Usual = "FieldStrengthDbuVm";

    /// <summary>The units that end the names of properties. One that ends another comes after it.</summary>
    private static readonly string[] Units =
        ["DbuVm", "DbW", "Dbm", "Dbi", "Db", "MVm", "UVm", "MHz", "KHz", "Hz", "Km", "Ms", "Deg", "Percent"];

    private static readonly (string Stem, string Property, string Command)[] Known =
    [
        ("snr", "SnrDb", "Get-HfReliability"),
        ("receivedpower", "ReceivedPowerDbW", "Get-SkywaveFieldStrength"),
        ("", "ReceivedPowerDbW", "Get-SkywaveFieldStrength"),
        ("muf", "BasicMufMHz", "Get-HfMuf"),
        ("fof2", "FoF2MHz", "Get-IonosphereParameter"),
        ("muf3000", "Muf3000MHz", "Get-IonosphereParameter"),
    ];

    /// <summary>The predictions that come with their deciles.</summary>
    private static readonly (string Property, string Lower, string Upper)[] Deciles =
    [
        ("FoF2MHz", "FoF2LowerDecileMHz", "FoF2UpperDecileMHz"),
        ("Muf3000MHz", "Muf3000LowerDecileMHz", "Muf3000UpperDecileMHz"),
        ("BasicMufMHz", "Muf90MHz", "Muf10MHz"),
    ];

    /// <summary>The deciles that a result states for its prediction, if it does.</summary>
    public static (double Lower, double Upper)? DecilesOf(PSObject result, string predicted)
    {
        (string? property, string lower, string upper) =
            Array.Find(Deciles, known => known.Property.Equals(predicted, StringComparison.OrdinalIgnoreCase));
        if (property is not null && ModelCommand.NumberOf(result, lower) is { } least && ModelCommand.NumberOf(result, upper) is { } most)
        {
            return (least, most);
        }

        return null;
    }

    /// <summary>The property that was named, or else the one that the measurement's name says.</summary>
    public static string PredictionFor(string measured, string? predicted)
    {
        if (predicted is not null)
        {
            return predicted;
        }

        string key = UnusedColumns.KeyOf(measured);
        key = key.StartsWith(Prefix, StringComparison.Ordinal) ? key[Prefix.Length..] : key;
        string? unit = UnitOf(measured);
        string stem = key[..^(unit?.Length ?? 0)];
        PropertyInfo? namesake = ModuleTypes.Results.SelectMany(ModuleTypes.PropertiesOf)
            .FirstOrDefault(property => UnusedColumns.KeyOf(property.Name) == key);
        if (namesake is not null && ResultColumns.IsTellingOutput(namesake.Name))
        {
            return namesake.Name;
        }

        bool saysWhat = stem.Length > 0 || unit == "DbW";
        string? known = saysWhat ? Array.Find(Known, quantity => quantity.Stem == stem).Property : null;
        return known ?? Usual;
    }

    public static string CommandFor(string predicted) =>
        Array.Find(Known, known => known.Property.Equals(predicted, StringComparison.OrdinalIgnoreCase)).Command ?? "Get-SkywaveFieldStrength";

    /// <summary>The error for two names that end in different units; null if they agree, or one has none.</summary>
    public static PropagationException? Mismatch(string measured, string predicted)
    {
        string? measuredUnit = UnitOf(measured);
        string? predictedUnit = UnitOf(predicted);
        if (measuredUnit is null || predictedUnit is null || measuredUnit == predictedUnit)
        {
            return null;
        }

        // These say only that it is a level.
        bool isAnyLevel = UnusedColumns.KeyOf(measured) is "measureddb" or "measuredfielddb";
        if (isAnyLevel && predictedUnit.StartsWith("Db", StringComparison.Ordinal))
        {
            return null;
        }

        return new PropagationException(
            "UnlikeUnits",
            $"{measured} and {predicted} are in different units. "
            + $"Name a prediction in {measuredUnit} with -Predicted, or convert the column.");
    }

    /// <summary>A unit starts a word of its own, so that Items does not end in milliseconds.</summary>
    private static string? UnitOf(string name)
    {
        string words = string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) ? letter : ' '));
        words = words.Replace("V m", "Vm", StringComparison.Ordinal).TrimEnd();
        bool StartsWord(int index) => index == 0 || char.IsUpper(words[index]) || words[index - 1] == ' ';
        bool IsLastWord(string unit) =>
            words.EndsWith(unit, StringComparison.OrdinalIgnoreCase) && StartsWord(words.Length - unit.Length);
        return Array.Find(Units, IsLastWord);
    }
}
