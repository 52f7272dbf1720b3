using ItuPropagation.Groundwave;
using ItuPropagation.LfMf;
using ItuPropagation.MfPlanning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Reads what a piped field strength was computed for, and keeps it from being paired with something else.</summary>
internal static class PipedField
{
    private static readonly TimeListAttribute Hours = new();
    private static readonly QuantityAttribute MastHeights = new(Unit.M) { AllowsDegrees = true };

    public static double? Number(this Row row, string name, Unit unit) => row.Text(name) is { } text ? QuantityParser.Parse(text, unit) : null;

    /// <summary>The hour of a row that has just one.</summary>
    public static double? Hour(this Row row, params ReadOnlySpan<string> names) => row.Read(Hours, names) is double[] and [var only] ? only : null;

    /// <summary>The station, place and time, for a result that only hands them on.</summary>
    public static NightCase Station(Row row) => new()
    {
        PowerW = row.Number("PowerW", Unit.W),
        MonopoleHeightM = row.Number("FrequencyMHz", Unit.MHz) is { } mhz ? Mast(row)?.MetresAt(mhz) : Mast(row)?.Metres,
        TxAntenna = row.Text("TxAntenna"),
        TxAzimuthDeg = row.Number("TxAzimuthDeg", Unit.Deg),
        SkywaveGainDb = row.Number("SkywaveGainDb", Unit.Db),
        SeaGainDb = row.Number("SeaGainDb", Unit.Db),
        From = row.Text("From"),
        To = row.Text("To"),
        AzimuthDeg = row.Number("AzimuthDeg", Unit.Deg),
        GeomagneticLatitudeDeg = row.Number("GeomagneticLatitudeDeg", Unit.Deg),
        SkywaveRegion = row.Text("SkywaveRegion"),
        SunspotNumber = row.Number("SunspotNumber", Unit.None),
        SunspotSource = row.Text("SunspotSource"),
        Date = row.Text("Date"),
        UtcHour = row.Hour("UtcHour"),
        HoursAfterSunset = row.Number("HoursAfterSunset", Unit.Hours),
    };

    /// <summary>The source of a piped field.</summary>
    public static Emission Emission(Row row, double frequencyMHz, double powerW) => new(
        frequencyMHz,
        Check.Positive(powerW, "Power", "W"),
        Mast(row)?.MetresAt(frequencyMHz),
        (MfAntenna?)row.Read(new MfAntennaArgumentAttribute(), "TxAntenna"));

    /// <summary>The mast of a row, in metres or in electrical degrees.</summary>
    public static MastHeight? Mast(Row row)
    {
        string column = row.Has("MonopoleHeight") ? "MonopoleHeight" : "MonopoleHeightM";
        return QuantityAttribute.MastOf((double?)row.Read(MastHeights, column), ArgumentAttribute.Unwrap(row[column]));
    }

    /// <summary>The method of a piped sky wave, which a result whose Method is another's has under a longer name.</summary>
    public static string? SkywaveMethod(Row row) =>
        row.Text("SkywaveMethod") ?? (row.Text("Method") is { } name && NightMethod.Methods.TryFind(name, out _) ? name : null);

    /// <summary>The percentage of locations that a piped ground wave is for, unless it is the median.</summary>
    public static double? LocationPercent(Row row)
    {
        string column = row.Has("CymomotiveForceV") ? "LocationPercent" : nameof(NightCase.GroundwaveLocationPercent);
        return row.Number(column, Unit.Percent) is { } places and not 50 ? places : null;
    }

    /// <summary>The building or street that a piped field is for.</summary>
    public static Surroundings Buildings(Row row) => Surroundings.OfBuildings(
        row.Read(new FlagAttribute(), "Indoor") is true or SwitchParameter { IsPresent: true },
        row.Text("Street"),
        row.Text("StreetSurvey"),
        row.Text("Structure"));

    /// <summary>Whether most of a ground-wave result's path is salt water.</summary>
    public static bool IsOverSea(Row row)
    {
        if ((row.Text("Sections") ?? row.Text("Segment")) is not { } text)
        {
            return row.Number("ConductivitySm", Unit.SiemensPerM) >= Ground.SeaConductivitySm;
        }

        PathSection[] sections = [.. ListParser.Items(text).Select(GroundText.ReadSection)];
        return sections.Sum(section => section.Ground.IsSea ? section.LengthKm : -section.LengthKm) > 0;
    }

    public static void RefuseChange(Row row, Predicate<string> isTyped, double[]? frequenciesMHz, double[]? distancesKm)
    {
        Refuse("Frequency", "FrequencyMHz", Unit.MHz, frequenciesMHz);
        Refuse("Distance", "DistanceKm", Unit.Km, distancesKm);

        void Refuse(string parameter, string property, Unit unit, double[]? typed)
        {
            if (isTyped(parameter) && typed is not null && row.Number(property, unit) is { } piped && typed.Any(value => value != piped))
            {
                throw new PropagationException(
                    "ConflictingParameters",
                    $"The piped field is for {piped} {UnitTable.Symbol(unit)}. Give -{parameter} to the cmdlet that computes that field.");
            }
        }
    }
}
