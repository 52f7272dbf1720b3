using System.Collections;
using ItuPropagation.Geodesy;
using ItuPropagation.Quantities;
using ItuPropagation.Today;

namespace ItuPropagation.Commands;

// Scoring the daily ionosphere: against soundings that it was not told of, and against logs of spots.
[Excludes(nameof(Ap), nameof(Kp))]
public sealed partial class MeasurePredictionErrorCommand
{
    private const string MeasuredFoF2 = "MeasuredFoF2MHz";

    private readonly List<PSObject> held = [];
    private readonly Dictionary<Position, SoundingSet> withoutStation = [];
    private SoundingSet? known;

    /// <summary>The ionosphere for that cmdlet.</summary>
    /// <value>The row's own; Daily with any of -Ap, -Kp, -Sounding, -LeaveOut and -HoursAhead; else Monthly</value>
    [Parameter, Text, Names(typeof(DailyPeriod), nameof(DailyPeriod.Kinds))]
    public string? Ionosphere { get; set; }

    /// <summary>R12 for that cmdlet.</summary>
    /// <value>The row's own, or that of its date</value>
    [Parameter, Alias("R12", "SSN"), Quantity(Unit.None)]
    public double? SunspotNumber { get; set; }

    /// <summary>The ap index for that cmdlet: one value, or the last 13.</summary>
    /// <value>The row's own, or from Update-SpaceWeather</value>
    [Parameter, IndexList]
    public string? Ap { get; set; }

    /// <summary>The same as Kp.</summary>
    [Parameter, IndexList]
    public string? Kp { get; set; }

    /// <summary>Soundings for that cmdlet.</summary>
    /// <value>With -LeaveOut or -HoursAhead, the rows themselves</value>
    [Parameter, SoundingArgument]
    public Soundings? Sounding { get; set; }

    /// <summary>Predicts each row's Position from the soundings of the other stations only.</summary>
    [Parameter]
    public SwitchParameter LeaveOut { get; set; }

    /// <summary>Predicts each row from the soundings that were made at least this many hours before it, up to 96.</summary>
    [Parameter, Quantity(Unit.None)]
    public double? HoursAhead { get; set; }

    private bool WithholdsSoundings => LeaveOut || HoursAhead is not null;

    /// <summary>Whether the rows have to be gathered first, since they are each other's soundings.</summary>
    private bool RowsAreSoundings => WithholdsSoundings && Sounding is null;

    /// <summary>What is typed here for the cmdlet that predicts.</summary>
    private Hashtable Settings => field ??= TypedSettings();

    /// <summary>A sounding's foF2 is a measurement, although a prediction has a property of that name.</summary>
    private static PSObject AsMeasurement(PSObject sounding)
    {
        var row = new PSObject();
        foreach (PSPropertyInfo column in sounding.Properties)
        {
            bool isFoF2 = SoundingColumns.FoF2.Contains(UnusedColumns.KeyOf(column.Name));
            row.Properties.Add(new PSNoteProperty(isFoF2 ? MeasuredFoF2 : column.Name, column.Value), preValidated: true);
        }

        return row;
    }

    private void CheckDailySettings()
    {
        Check.InRange(HoursAhead ?? 0, 0, Persistence.StaleHours, nameof(HoursAhead), "h");
        if (WithholdsSoundings && Ionosphere is not null && !DailyPeriod.Kinds[Ionosphere])
        {
            throw ParameterRules.Conflict("Ionosphere Monthly", LeaveOut ? nameof(LeaveOut) : nameof(HoursAhead));
        }
    }

    private Hashtable TypedSettings()
    {
        (string Name, object? Value)[] settings =
        [
            (nameof(Method), Method),
            (nameof(Ionosphere), WithholdsSoundings ? DailyPeriod.DailyName : Ionosphere),
            (nameof(SunspotNumber), SunspotNumber),
            (nameof(Ap), Ap),
            (nameof(Kp), Kp),
            (nameof(Sounding), WithholdsSoundings ? null : Sounding),
        ];
        return new Hashtable(settings.Where(setting => setting.Value is not null).ToDictionary());
    }

    /// <summary>Soundings and spots are measurements without a column that says so.</summary>
    private PSObject Recognised(PSObject row)
    {
        string[] titles = [.. row.Properties.Select(column => column.Name)];
        bool hasMeasured = Array.Exists(titles, title => title.StartsWith("Measured", StringComparison.OrdinalIgnoreCase));
        bool isPredicted = titles.Contains(nameof(Skywave.HfResult.DataSource));
        bool namesOther = hasMeasured || (IsTyped(nameof(Measured)) && Measured is not ("SnrDb" or WsprSpots.Measured));
        bool isSpot = WsprSpots.AreTitles(titles) || (WsprSpots.AreImportedTitles(titles) && !namesOther && !isPredicted);
        if (isSpot || (hasMeasured && string.Equals(ModelCommand.TextOf(row, "Service"), "Wspr", StringComparison.OrdinalIgnoreCase)))
        {
            WarnOnce("Spots", WsprSpots.Warning);
        }

        if (isSpot && !isPredicted && !IsTyped(nameof(Predicted)))
        {
            Measured = WsprSpots.Measured;
            Floor ??= WsprSpots.WeakestSnrDb;
            return WsprSpots.AsCircuit(row);
        }

        bool isSounding = !hasMeasured && !IsTyped(nameof(Measured)) && !isPredicted
            && titles.Select(UnusedColumns.KeyOf).Intersect(SoundingColumns.FoF2).Any();
        if (isSounding && Sounding is not null && !WithholdsSoundings)
        {
            WarnOnce("OwnSoundings", "If -Sounding holds these rows too, each is predicted from itself. Add -LeaveOut or -HoursAhead.");
        }

        return isSounding ? AsMeasurement(row) : row;
    }

    /// <summary>The soundings of which a row's prediction may know.</summary>
    private SoundingSet SoundingsFor(PSObject row)
    {
        known ??= Given().KnownAfter(TimeSpan.FromHours(HoursAhead ?? 0));
        if (!LeaveOut)
        {
            return known;
        }

        Position place = (Position?)new PositionArgumentAttribute().Read(row.Properties["Position"]?.Value)
            ?? throw NoSuchProperty("Position", "-LeaveOut scores the ionosphere over a station.");
        if (!withoutStation.TryGetValue(place, out SoundingSet? others))
        {
            others = known.Without(place);
            withoutStation[place] = others;
        }

        return others;
    }

    private SoundingSet Given() => Sounding switch
    {
        null => SoundingArgumentAttribute.SetOf(held),
        SoundingSet set => set,
        _ => throw new PropagationException("InvalidSounding", "-LeaveOut and -HoursAhead need the soundings themselves, not a result's text."),
    };
}
