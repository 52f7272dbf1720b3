using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Charts;

/// <summary>Which of the options beyond the title a picture has a use for.</summary>
[Flags]
internal enum ChartOptions
{
    None = 0,

    /// <summary>-Value and -Criterion.</summary>
    Value = 1,

    /// <summary>-Projection and -NoBorders.</summary>
    Map = 2,
    Level = 4,
    Contour = 8,
    ValueMap = Value | Map | Level,
}

/// <summary>A kind of picture: a choice of -Chart.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Needs">The properties that it needs, of which | joins alternatives.</param>
/// <param name="Options">The options that it takes.</param>
/// <param name="Create">Makes the picture for the results that start with a sample.</param>
internal sealed record ChartKind(string Name, string Needs, ChartOptions Options, Func<ResultSample, Chart> Create)
{
    private const string AnyPlace = "Latitude|Position|To|From";

    public static readonly ChartKind PlaceValues = new(
        "CoverageMap", AnyPlace, ChartOptions.ValueMap | ChartOptions.Contour, sample => new CoverageMap(sample))
    {
        Suits = CoverageMap.Suits,
    };

    public static readonly ChartKind Contours = new(
        "ContourMap",
        "Latitude Longitude AzimuthDeg FieldStrengthDbuVm|LimitedBy",
        ChartOptions.Map | ChartOptions.Contour,
        sample => new ContourMap(sample))
    {
        Suits = ContourMap.Suits,
    };

    public static readonly ChartKind Antenna = new(
        "AntennaPattern", "GainDbi AzimuthDeg ElevationDeg", ChartOptions.None, sample => new AntennaPattern(sample));

    public static readonly ChartKind MfPattern = new(
        "MfPattern", "AugmentedMvm AzimuthDeg ElevationDeg", ChartOptions.None, sample => new MfPatternChart(sample));

    public static readonly ChartKind Delays = new(
        "DelayProfile", "DelayMs LevelDb|FieldStrengthDbuVm", ChartOptions.Value, sample => new DelayProfileChart(sample));

    public static readonly ChartKind Fades = new(
        "FadeDuration", "DurationMinutes ProbabilityLonger", ChartOptions.None, sample => new FadeDurationChart(sample));

    public static readonly ChartKind Hours = new(
        "HourFrequency",
        "UtcHour FrequencyMHz UsablePercent|ReliabilityPercent|SnrDb|ReceivedPowerDbW",
        ChartOptions.Value,
        sample => new HourFrequencyChart(sample))
    {
        Suits = HourFrequencyChart.Suits,
    };

    public static readonly ChartKind Mufs = new(
        "Muf", "UtcHour OperationalMufMHz|BasicMufMHz|FotMHz|LufMHz", ChartOptions.None, sample => new MufChart(sample))
    {
        Suits = MufChart.Suits,
    };

    public static readonly ChartKind Sweeps = new(
        "Curves",
        "Percent|DistanceKm FieldStrengthDbuVm|LossDb|BasicLossDb|PhaseLagDeg|PhaseDelayMicroseconds|AsfMicroseconds",
        ChartOptions.Value,
        sample => new CurveChart(sample))
    {
        Suits = CurveChart.Suits,
    };

    public static readonly ChartKind Profile = new(
        "Terrain", "ProfileText|TxHorizonMrad", ChartOptions.None, sample => new TerrainChart(sample));

    public static readonly ChartKind Zones = new("ZoneMap", "Zone|TestPoints", ChartOptions.ValueMap, sample => new ZoneMap(sample));

    public static readonly ChartKind Fading = new(
        "FadingZoneMap", "From StartKm EndKm", ChartOptions.Map, sample => new FadingZoneMap(sample))
    {
        Suits = sample => sample.IsFilled("From"),
    };

    public static readonly ChartKind Net = new("NetMap", "From To", ChartOptions.ValueMap, NetMap.For)
    {
        Suits = sample => sample.Placing.IsNet,
    };

    public static readonly ChartKind Route = new(
        "RouteMap", AnyPlace + " RouteKm|TimeUtc", ChartOptions.ValueMap, sample => new RouteMap(sample))
    {
        Suits = Track.IsRoute,
    };

    public static readonly ChartKind PlainPlaces = new("PlaceMap", AnyPlace, ChartOptions.Map, sample => new PlaceMap(sample));

    public static readonly ChartKind TradeOff = new(
        "TradeOff", "ChannelCount ServedPercent", ChartOptions.None, sample => new TradeOffChart(sample));

    private static readonly ChartKind[] Kinds =
    [
        PlaceValues, Contours, Antenna, Delays, Fades, Hours, Mufs, Sweeps, Profile,
        Zones, Fading, Net, Route, PlainPlaces, TradeOff, MfPattern,
    ];

    public static NameSet<ChartKind> All { get; } = new("Chart", [.. Kinds.Select(kind => (kind.Name, kind))]);

    /// <summary>Whether it is a good picture of these results, as they are spread over places and hours.</summary>
    public Func<ResultSample, bool> Suits { get; private init; } = _ => true;

    public bool IsMap => Options.HasFlag(ChartOptions.Map);

    /// <summary>The picture that the user names, or else the first of those of the results' kind that suits them.</summary>
    public static ChartKind Choose(ResultSample sample)
    {
        ChartKind[] possible = Array.FindAll(sample.Kind.Charts, chart => chart.Lack(sample.First.Has) is null);
        ChartKind? usual = Array.Find(possible, chart => chart.Fits(sample)) ?? Array.Find(possible, chart => chart != Route);
        if (sample.Request.Chart is not { } name)
        {
            return usual ?? throw ChartErrors.NoChart();
        }

        ChartKind named = All[name];
        if (named.Lack(sample.First.Has) is { } need)
        {
            throw ChartErrors.Lacks(named.Name, need);
        }

        bool suitsAnyKind = !named.IsMap || named == PlainPlaces;
        if (!suitsAnyKind && usual is not null && !possible.Contains(named))
        {
            throw ChartErrors.Misleading($"The {named.Name} chart would misread these results.", $"Use -Chart {usual.Name}.");
        }

        return named;
    }

    /// <summary>The first of some needs, such as <c>A B|C</c>, that is not met, or null.</summary>
    public static string? Lack(string needs, Func<string, bool> has) =>
        Array.Find(needs.Split(' ', StringSplitOptions.RemoveEmptyEntries), need => !need.Split('|').Any(has));

    /// <summary>Whether the results have values for it, and it is a good picture of them.</summary>
    public bool Fits(ResultSample sample) => Lack(sample.IsFilled) is null && Suits(sample);

    /// <summary>Makes the picture, and refuses options that would do nothing to it.</summary>
    public Chart Start(ResultSample sample)
    {
        ChartRequest request = sample.Request;
        if (request.Value is not null && !Options.HasFlag(ChartOptions.Value))
        {
            throw new PropagationException("ValueNotUsed", $"The {Name} chart has no choice of value. Leave out -Value.");
        }

        Require(ChartOptions.Value, request.Criterion is not null, "Criterion");
        Require(ChartOptions.Map, request.Projection is not null, "Projection");
        Require(ChartOptions.Map, request.HidesBorders, "NoBorders");
        Require(ChartOptions.Level, request.Levels is not null, "Level");
        Require(ChartOptions.Contour, request.FillsContours, "Contour");
        return Create(sample);
    }

    private string? Lack(Func<string, bool> has) => Lack(Needs, has);

    private void Require(ChartOptions option, bool isGiven, string parameter)
    {
        if (isGiven && !Options.HasFlag(option))
        {
            throw ChartErrors.OptionNotUsed($"The {Name} chart", parameter);
        }
    }
}
