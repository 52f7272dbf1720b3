using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.IO.MfPlanning;
using ItuPropagation.MfPlanning;
using ItuPropagation.Quantities;
using Surface = ItuPropagation.Groundwave.Ground;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that studies one LF or MF station among its neighbours.</summary>
[Needs(nameof(From))]
[Excludes(nameof(Power), nameof(CymomotiveForce))]
[Excludes(nameof(TxAntenna), nameof(MonopoleHeight), nameof(CymomotiveForce))]
[Excludes(nameof(Ground), nameof(Conductivity), nameof(Permittivity))]
[Displaces(nameof(GroundMap), nameof(GroundMapProperty), nameof(GroundMapUnit))]
public abstract class MfPlanningCmdlet : PipelineCmdlet, IGroundMapParameters
{
    private readonly Dictionary<OnAir, Neighbours> neighbours = [];
    private readonly Dictionary<PlanningRule, MfRatios> ratios = [];
    private Transmitter[] stations = [];
    private MfRatio[]? ownRatios;
    private GroundMapArgument? maps;
    private int studied, offAir;
    private bool hasDrm, mayLackPatterns, hasWarnedOfRatios;

    /// <summary>The station's position.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? From { get; set; }

    /// <summary>Its frequency, 148 to 1710 kHz. For Find-MfFrequency, the channels to rank.</summary>
    /// <value>For Find-MfFrequency, the rule's MF band</value>
    [Parameter(Position = 1, ParameterSetName = Piped), Parameter(Position = 1, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), QuantityList(Unit.MHz)]
    public double[]? Frequency { get; set; }

    /// <summary>
    /// The other stations: rows of Import-MfStation, or any objects with a Name, From, Frequency, and a Power,
    /// CymomotiveForce or TxAntenna. They may have a MonopoleHeight, Period, Class, Network and Modulation. The
    /// studied one may be among them.
    /// </summary>
    [Parameter]
    public PSObject[]? Station { get; set; }

    /// <summary>
    /// Fcc follows 47 CFR 73.37, 73.182 and 73.185. Ge75 is after the Geneva plan of 1975. Its figures are
    /// largely from memory, as are all for DRM, and no conformity is claimed.
    /// </summary>
    /// <value>That of a piped result; else Fcc in the Americas, and Ge75 elsewhere</value>
    [Parameter, Text, Names(typeof(PlanningRule), nameof(PlanningRule.All))]
    public string? Rule { get; set; }

    /// <summary>The period to study. A piped station that is not on the air in it is passed over.</summary>
    /// <value>The station's own. For one that is always on the air, both; for Get-MfInterference, the night</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(StationInputs), nameof(StationInputs.StudyPeriods))]
    public string? Period { get; set; }

    /// <summary>The station's name, by which it is told from its own entry in -Station.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text]
    public string? Name { get; set; }

    /// <summary>
    /// The radiated power. With neither a mast nor an antenna, 1 kW gives 300 mV/m at 1 km at every elevation.
    /// </summary>
    /// <value>The antenna's own, or else 1 kW</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("PowerW"), Quantity(Unit.W)]
    public double? Power { get; set; }

    /// <summary>The field along the ground at 1 km, in place of -Power.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("CymomotiveForceV"), Quantity(Unit.V)]
    public double? CymomotiveForce { get; set; }

    /// <summary>
    /// The height of the mast, for its gain and its vertical pattern. It may be in electrical degrees, as in
    /// 90deg.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("MonopoleHeightM"), Quantity(Unit.M, AllowsDegrees = true)]
    public double? MonopoleHeight { get; set; }

    /// <summary>An antenna from New-MfAntenna, or its text.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [MfAntennaArgument]
    public MfAntenna? TxAntenna { get; set; }

    /// <summary>
    /// The station's synchronized network. Its other transmitters on the same frequency need a far lower ratio.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text]
    public string? Network { get; set; }

    /// <summary>The station's modulation.</summary>
    /// <value>Am</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(StationInputs), nameof(StationInputs.Modulations))]
    public string? Modulation { get; set; }

    /// <summary>The field that noise alone asks for.</summary>
    /// <value>0.5 mV/m for Fcc. From memory: 60 dB(uV/m) for Ge75 and 39.8 for DRM, and 6 dB more at LF</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("MinimumFieldDbuVm"), Quantity(Unit.DbuVm)]
    public double? MinimumField { get; set; }

    /// <summary>The ground of the land that no map covers, by name.</summary>
    /// <value>MediumDryGround, with a warning</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(Surface), nameof(Surface.Types))]
    public string? Ground { get; set; }

    /// <summary>That land's conductivity, in place of a name.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("ConductivitySm"), Quantity(Unit.SiemensPerM)]
    public double? Conductivity { get; set; }

    /// <summary>The relative permittivity that goes with that conductivity.</summary>
    /// <value>15, or 80 from 1 S/m up</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Quantity(Unit.None)]
    public double? Permittivity { get; set; }

    /// <summary>
    /// A map of conductivity: GeoJSON polygons, the FCC's m3.seq, or LWPC's world grid. See
    /// Get-GroundwaveField.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text]
    public string? GroundMap { get; set; }

    /// <summary>The property of a GeoJSON map's polygons that holds the conductivity.</summary>
    /// <value>gnd_cond, as in ITU's P.832 layers</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text]
    public string? GroundMapProperty { get; set; }

    /// <summary>The unit of that property.</summary>
    /// <value>mS/m for gnd_cond</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(GroundMapSource), nameof(GroundMapSource.Units))]
    public string? GroundMapUnit { get; set; }

    /// <summary>How mixed ground is treated.</summary>
    /// <value>EquivalentDistance for Fcc, and Millington for Ge75</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(Countryside), nameof(Countryside.PathMethods))]
    public string? PathMethod { get; set; }

    /// <summary>
    /// A table of Wanted, Unwanted, OffsetKHz and ProtectionRatioDb. Wanted is Am or Drm; Unwanted may also be
    /// Synchronized. Each pair in it replaces the rule's ratios for that pair.
    /// </summary>
    [Parameter]
    public string? ProtectionRatioPath { get; set; }

    /// <summary>The number of threads. It does not change the results or their order.</summary>
    /// <value>All processors</value>
    [Parameter, WholeNumber]
    public int? ThrottleLimit { get; set; }

    /// <summary>The periods that are studied for a station that is always on the air.</summary>
    private protected virtual OnAir[] UsualPeriods => [OnAir.Day, OnAir.Night];

    private protected override void Begin()
    {
        stations = ReadStations(Station ?? [], nameof(Station), takesPending: false);
        hasDrm = Array.Exists(stations, station => station.Inputs.Modulation == MfModulation.Drm);
        mayLackPatterns = Array.Exists(stations, station => station.Inputs.IsPatternMissing);
        ownRatios = ProtectionRatioPath is null
            ? null
            : MfRatioFile.Read(FullPath(ProtectionRatioPath), WriteWarning);
    }

    private protected sealed override void Process()
    {
        StationInputs station = ReadStation();
        OnAir[] periods = PeriodsOf(station);
        if (periods.Length == 0)
        {
            offAir++;
            return;
        }

        studied++;
        if (station.IsPatternMissing)
        {
            WarnOnce(
                "OwnPattern",
                $"{station.Name} is directional, but is taken to radiate evenly. Give its pattern with -TxAntenna.");
        }

        Study(ReadStudy(), station, Array.ConvertAll(periods, NeighboursIn));
    }

    private protected override void End()
    {
        if (studied == 0 && offAir > 0)
        {
            WriteWarning(
                "No piped station is on the air in a period that was asked for. There is no method for the critical hours.");
        }
    }

    private protected abstract void Study(MfStudy study, StationInputs station, Neighbours[] periods);

    /// <summary>The stations of a list. One that cannot be read is an error, and the others count.</summary>
    private protected Transmitter[] ReadStations(PSObject[] items, string parameter, bool takesPending)
    {
        var reader = new StationArgument(WarnOnce);
        List<Transmitter?> read = [];
        Each(items.Index(), one =>
        {
            string where = InvariantText.Of($"Item {one.Index + 1} of -{parameter}");
            read.Add(reader.Read(one.Item, where, takesPending));
        });
        return [.. read.OfType<Transmitter>()];
    }

    /// <summary>The station on one frequency, after warnings of what is doubtful in its study.</summary>
    private protected Transmitter Tuned(
        MfStudy study, StationInputs inputs, double frequencyMHz, Neighbours[] periods)
    {
        var station = new Transmitter(inputs, frequencyMHz);
        if (!IsTyped(nameof(Frequency)) && !IsTyped(nameof(MonopoleHeight)))
        {
            StationArgument.WarnOfStrayForce(station, WarnOnce);
        }

        // A whole band may be piped in, so its rivals are looked through only while there can be something to say.
        bool mayRestOnMemory =
            !hasWarnedOfRatios && (hasDrm || inputs.Modulation == MfModulation.Drm || !study.Rule.HasExclusion);
        if (mayRestOnMemory || mayLackPatterns)
        {
            WarnOfRivals([.. periods.SelectMany(period => study.Rivals(station, period))]);
        }

        return station;
    }

    /// <summary>Says what stands in for the ground, in a study that needs it.</summary>
    private protected void WarnOfGround(MfStudy study)
    {
        if (study.Country.Map is null && (Ground ?? (object?)Conductivity) is null)
        {
            WarnOnce(
                "NoGround",
                "No ground was given, so the land is taken to be MediumDryGround, 1 mS/m. Set -GroundMap, -Ground or -Conductivity.");
        }

        study.Country.WarnOfGaps(From!.Value, WarnOnce);
    }

    private void WarnOfRivals(List<(Transmitter Station, MfRatio Ratio)> rivals)
    {
        if (rivals.Exists(rival => rival.Ratio.Source is MfRatio.FromMemory or MfRatio.SecondHand))
        {
            hasWarnedOfRatios = true;
            Warn(
                "The ratios of Ge75 and DRM are largely from memory, and no conformity is claimed. -ProtectionRatioPath replaces them.");
        }

        if (rivals.Exists(rival => rival.Station.Inputs.IsPatternMissing))
        {
            mayLackPatterns = false;
            Warn(
                "Some neighbours are directional, but their patterns are not known. They are taken to radiate evenly, and may count too much or too little.");
        }
    }

    private Neighbours NeighboursIn(OnAir period) =>
        neighbours.TryGetValue(period, out Neighbours? known)
            ? known
            : neighbours[period] = new Neighbours(stations, period);

    private OnAir[] PeriodsOf(StationInputs station)
    {
        if (IsTyped(nameof(Period)) && Period is not null)
        {
            // A result's period is that of its study, and says nothing of the station.
            OnAir typed = StationInputs.StudyPeriods[Period];
            return station.IsOnAir(typed) || Row.Has(nameof(MfCase.PlanningRule)) ? [typed] : [];
        }

        return station.OnAir switch
        {
            OnAir.Always => UsualPeriods,
            OnAir.CriticalHours => [],
            _ => [station.OnAir],
        };
    }

    private StationInputs ReadStation()
    {
        var station = new StationInputs(Name, From!.Value)
        {
            PowerW = Power,
            ForceV = CymomotiveForce,
            Mast = QuantityAttribute.MastOf(MonopoleHeight, AsWritten(nameof(MonopoleHeight))),
            Antenna = TxAntenna,
            Class = Row.Text(nameof(MfStation.Class)),
            Network = Network,
            Modulation = Chosen(Modulation, nameof(Modulation), StationInputs.Modulations) ?? default,
        };
        MfAntennaArgumentAttribute.WarnIfForeign(Row, RowIsResult || TxAntenna is not null, WarnOnce);
        return StationArgument.WithRowOnly(station, Row);
    }

    /// <summary>
    /// A choice. One that another family's result brings, and that has no meaning here, counts as none.
    /// </summary>
    private T? Chosen<T>(string? name, string parameter, NameSet<T> choices)
        where T : struct
    {
        bool isForeign = name is not null && RowIsResult && !IsTyped(parameter) && !choices.TryFind(name, out _);
        return name is null || isForeign ? null : choices[name];
    }

    private MfStudy ReadStudy()
    {
        PlanningRule rule = (Rule ?? Row.Text(nameof(MfCase.PlanningRule))) is { } name
            ? PlanningRule.All[name]
            : PlanningRule.For(From!.Value);
        if (!ratios.TryGetValue(rule, out MfRatios? inForce))
        {
            inForce = ownRatios is null ? rule.Ratios : rule.Ratios.With(ownRatios, ProtectionRatioPath!);
            ratios.Add(rule, inForce);
        }

        maps ??= new GroundMapArgument(this, FullPath, WarnOnce);
        string? methodName = IsNewRule() && !IsTyped(nameof(PathMethod)) ? null : PathMethod;
        PathMethod method = Chosen(methodName, nameof(PathMethod), Countryside.PathMethods) ?? rule.PathMethod;
        return new MfStudy(rule, inForce, new Countryside(maps.Read(), ReadLand(), method, rule.EarthRadiusKm))
        {
            MinimumFieldDbuVm = ReadMinimumField(),
            Threads = ThreadCount(ThrottleLimit),
            Stopping = StopToken,
        };
    }

    /// <summary>A result's minimum field belongs to its own rule and modulation.</summary>
    private double? ReadMinimumField()
    {
        bool isStale = !IsTyped(nameof(MinimumField))
            && Row.Has(nameof(MfCase.PlanningRule))
            && (IsTyped(nameof(Modulation)) || IsNewRule());
        if (MinimumField is not { } levelDbuVm || isStale)
        {
            return null;
        }

        return Check.InRange(levelDbuVm, 0, 140, nameof(MinimumField), "dB(uV/m)");
    }

    /// <summary>Whether a piped result was made under another rule than the typed one.</summary>
    private bool IsNewRule() =>
        Rule is not null && Row.Text(nameof(MfCase.PlanningRule)) is { } former && !NameText.Same(Rule, former);

    private Surface ReadLand()
    {
        if (Ground is not null)
        {
            return Surface.Named(Ground);
        }

        if ((Conductivity ?? Permittivity) is null)
        {
            return Surface.MediumDry;
        }

        WarnOfMillisiemens(Conductivity, Permittivity);
        double conductivitySm =
            Require(Conductivity, nameof(Conductivity), "-Permittivity alone does not describe a ground.");
        return Surface.OfConstants(conductivitySm, Permittivity ?? Surface.UsualPermittivity(conductivitySm));
    }
}
