using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.Ionosphere;
using ItuPropagation.Noise;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>The parameters that set a ground wave against noise.</summary>
internal interface INoiseParameters : ITimeParameters
{
    string? Service { get; }

    double[]? Bandwidth { get; }

    double[]? RequiredSnr { get; }

    double[]? Percent { get; }

    ManMadeNoise? Noise { get; }

    string? NoiseMethod { get; }

    int[]? Month { get; }

    int[]? UtcHour { get; }
}

// Reads those parameters. A station list may have columns such as Service or Month for reasons of its own. So piped cells alone
// never multiply the results or displace a level, and one that cannot be read is an error only where the noise is wanted.
public abstract partial class GroundwaveCmdlet
{
    private const string NoiseRemedy = "Give -Service, or -Bandwidth with -RequiredSnr.";

    private static readonly string[] NoiseParameters =
        ["Service", "Bandwidth", "RequiredSnr", "Percent", "Noise", "NoiseMethod", "Month", "UtcHour", "Time"];

    /// <summary>The cases of noise of the present item, or one null where it has none.</summary>
    private List<Listening?> listenings = [null];
    private HfData? maps;

    private protected bool IsAgainstNoise => listenings is not [null];

    private bool NoiseIsTyped => Array.Exists(NoiseParameters, IsTypedAndOn);

    /// <summary>Sets the present item's field against noise, if that is asked for.</summary>
    private protected void ListenForSnr(INoiseParameters given)
    {
        listenings = [null];
        bool hasReceiver = given.Bandwidth is not null || (given.Service is not null && GroundwaveService.All.TryFind(given.Service, out _));
        if (NoiseIsTyped || (hasReceiver && (given.UtcHour is not null || Times.Gives(nameof(given.UtcHour)) || NoiseSite() is null)))
        {
            listenings = ReadListenings(given);
        }
        else if (hasReceiver)
        {
            WarnOnce("NoHour", "The piped Service or Bandwidth gives no S/N without an hour. Add a column UtcHour, or -UtcHour 0..23.");
        }
    }

    /// <summary>The levels of the present item's contours; or null, where they are to be found against noise.</summary>
    private protected double[]? ListenOrTake(INoiseParameters given, double[]? levelsDbuVm)
    {
        const string Level = "FieldStrength";
        listenings = [null];

        // This is no declared rule, since that would drop a station list's own Service beside a typed level.
        if (IsTypedAndOn(Level) && IsTypedAndOn(nameof(given.Service)))
        {
            throw ParameterRules.Conflict(Level, nameof(given.Service));
        }

        bool isFromNoise = Row.Has(nameof(given.NoiseMethod)) && given.RequiredSnr is not null && OriginOf(Level) == Origin.Derived;
        if (levelsDbuVm is not null && (IsTyped(Level) || !(NoiseIsTyped || isFromNoise)))
        {
            WarnUnused("beside -FieldStrength", NoiseParameters);
            return levelsDbuVm;
        }

        Require(given.Service ?? (object?)given.RequiredSnr, levelsDbuVm is null ? Level : nameof(given.RequiredSnr), NoiseRemedy);
        listenings = ReadListenings(given);
        return null;
    }

    private List<Listening?> ReadListenings(INoiseParameters given)
    {
        RefuseUnreadCells();
        GroundwaveService? service = given.Service is null ? null : GroundwaveService.All[given.Service];
        bool keepsFigures = service is null || !HasFiguresOfAnother(given, service);
        double[] bandwidthsHz = Require((keepsFigures ? given.Bandwidth : null) ?? OneOf(service?.BandwidthHz), nameof(given.Bandwidth), NoiseRemedy);
        double[]? ratiosDb = (keepsFigures ? given.RequiredSnr : null) ?? OneOf(service?.RequiredSnrDb);
        WarnOfKilohertz(bandwidthsHz);

        IEnumerable<Listening> receivers =
            from bandwidthHz in bandwidthsHz
            from ratioDb in ratiosDb?.Cast<double?>() ?? [null]
            from percent in given.Percent ?? [service?.Percent ?? 50]
            select new Listening(bandwidthHz)
            {
                Service = service?.Name,
                RequiredSnrDb = ratioDb,
                Percent = percent,
                ManMade = given.Noise ?? ManMadeNoise.Residential,
                NoiseMethod = ChooseNoiseMethod(given),
            };
        Listening[] valid = Valid([.. receivers], receiver => receiver.Checked());
        NoiseOccasion?[] occasions = valid.Length == 0 ? [] : Occasions(given);
        return [.. from receiver in valid from occasion in occasions select receiver with { Occasion = occasion }];
    }

    private static double[]? OneOf(double? value) => value is { } only ? [only] : null;

    private void RefuseUnreadCells()
    {
        foreach (ColumnParameter parameter in CmdletColumns.Of(GetType()).Parameters)
        {
            if (parameter.Fallbacks.Length > 0 && OriginOf(parameter.Name) == Origin.Default)
            {
                Row.Read(parameter.Argument, parameter.Fallbacks);
            }
        }
    }

    /// <summary>Whether a row's service has been edited, and its figures are still exactly those of the former one.</summary>
    private bool HasFiguresOfAnother(INoiseParameters given, GroundwaveService named)
    {
        bool AreFiguresOf(GroundwaveService preset) =>
            given is { Bandwidth: [var bandwidthHz], RequiredSnr: [var ratioDb] }
            && bandwidthHz == preset.BandwidthHz && Math.Abs(ratioDb - preset.RequiredSnrDb) < 1e-9;

        bool areAllPiped = !IsTyped(nameof(given.Service)) && !IsTyped(nameof(given.Bandwidth)) && !IsTyped(nameof(given.RequiredSnr));
        if (!areAllPiped || !Row.Layout.MayBeEdited(nameof(given.Service)) || AreFiguresOf(named))
        {
            return false;
        }

        GroundwaveService? former = GroundwaveService.All.Values.FirstOrDefault(AreFiguresOf);
        if (former is not null)
        {
            WarnOnce(
                "EditedService",
                $"A row names the service {named.Name}, but has exactly the bandwidth and S/N of {former.Name}. Those of {named.Name} are used.");
        }

        return former is not null;
    }

    private void WarnOfKilohertz(double[] bandwidthsHz)
    {
        const double WidestChannelKHz = 24;
        if (bandwidthsHz is [not 1 and <= WidestChannelKHz and var bandwidthHz] && IsBare("Bandwidth"))
        {
            WarnOnce("NarrowBandwidth", $"A bandwidth of {bandwidthHz} is in Hz, and so narrower than any channel. Did you mean {bandwidthHz}kHz?");
        }
    }

    /// <summary>A piped result of Get-RadioNoise brings its own method. The editions of P.533 have the same noise.</summary>
    private HfMethod ChooseNoiseMethod(INoiseParameters given)
    {
        if (given.NoiseMethod is null && Row.Has(nameof(RadioNoise.AtmosphericDb)) && Row.Text(nameof(RadioNoise.Method)) is { } piped)
        {
            return Listening.NoiseMethods.TryFind(piped, out (string, HfMethod Method) found) ? found.Method : HfMethod.P533Edition13;
        }

        return ChooseMethod(given.NoiseMethod, Listening.NoiseMethods);
    }

    /// <summary>Where the noise is taken if the path does not place its receiver.</summary>
    private Position? NoiseSite() =>
        From ?? Terrain?.Link.From ?? (RowIsResult ? (Position?)Row.Read(new PositionArgumentAttribute(), nameof(RadioNoise.Position)) : null);

    private NoiseOccasion?[] Occasions(INoiseParameters given)
    {
        if (NoiseSite() is not { } site)
        {
            WarnUnused("without a position", nameof(given.Month), nameof(given.UtcHour), nameof(given.Time), nameof(given.NoiseMethod));
            return [null];
        }

        var months = new GivenList(nameof(given.Month), given.Month, IsTypedAndOn(nameof(given.Month)));
        var utcHours = new GivenList(nameof(given.UtcHour), given.UtcHour, IsTypedAndOn(nameof(given.UtcHour)));
        return
        [
            .. from period in new Periods(Times, months, utcHours, WarnOnce).Of(Times.Read(Each, needsDate: given.Month is null))
               from month in period.Months
               from utcHour in period.UtcHours
               select new NoiseOccasion(maps ??= HfMaps.Find(WarnOnce), site, month, utcHour) { TimeUtc = period.TimeUtc(utcHour) },
        ];
    }
}
