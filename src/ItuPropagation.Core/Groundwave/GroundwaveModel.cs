using ItuPropagation.Geodesy;
using ItuPropagation.MfPlanning;

namespace ItuPropagation.Groundwave;

/// <summary>
/// The ground wave of one link along one path, at any distance. What does not depend on distance is computed once, so
/// keep the model for a sweep. A model serves one thread at a time.
/// </summary>
public sealed class GroundwaveModel
{
    /// <summary>20·log(4π·1 km/λ) at 1 MHz.</summary>
    private const double FreeSpaceLossDb = 32.44778322188337;

    private const double NotableErrorDb = 0.5;

    private readonly CurveSet curves;
    private readonly PathSolver solver;
    private readonly WarningSink? warn;
    private readonly CancellationToken cancellation;
    private readonly PathMethod pathMethod;
    private readonly UrbanRule? urban;
    private readonly double wavelengthM, frequencyDb, sourceDbuVm, localLossDb, forceV;
    private readonly double? lossOffsetDb;
    private readonly CoastDoubt? coast;
    private GroundwaveCase? inputs;

    /// <summary>Checks the link and the path, and prepares the model.</summary>
    public GroundwaveModel(GroundwaveLink link, GroundPath path)
        : this(link, path, null, null, CancellationToken.None)
    {
    }

    /// <summary>Prepares a model that takes over the curves of an earlier one, if they are of the same medium.</summary>
    internal GroundwaveModel(GroundwaveLink link, GroundPath path, GroundwaveModel? earlier, WarningSink? warn, CancellationToken cancellation)
    {
        Medium medium = link.CheckedMedium();
        (Link, Path, this.warn, this.cancellation, urban) = (link, path, warn, cancellation, link.Surroundings.Urban);
        pathMethod = link.PathMethod ?? (path.Terrain is null ? PathMethod.Millington : PathMethod.IntegralEquation);
        GroundwaveRules.Check(link, path, pathMethod, warn);
        curves = earlier?.curves.Medium == medium ? earlier.curves : new CurveSet(medium);
        bool samePath = earlier?.curves == curves && earlier.Path == path && earlier.pathMethod == pathMethod
            && (earlier.Link.TxHeightM, earlier.Link.RxHeightM) == (link.TxHeightM, link.RxHeightM);
        solver = samePath ? earlier!.solver : new PathSolver(curves, path, pathMethod, link.TxHeightM, link.RxHeightM, cancellation);

        TxAzimuthDeg = link.TxAntenna?.Bearing(path.Route?.AzimuthDeg ?? link.TxAzimuthDeg);
        forceV = new Emission(link.FrequencyMHz, link.PowerW, link.MonopoleHeightM, link.TxAntenna).ForceV(TxAzimuthDeg);
        sourceDbuVm = link.Method.ReferenceDbuVm + (20 * Math.Log10(forceV / Radiator.ShortMonopoleV));
        (wavelengthM, frequencyDb) = (Wave.LengthM(link.FrequencyMHz), 20 * Math.Log10(link.FrequencyMHz));
        localLossDb = link.Surroundings.LossDb(link.FrequencyMHz, warn);
        coast = path.Route is null || path.Map is not null || warn is null ? null : new CoastDoubt(path, curves);
        lossOffsetDb = link.Method.LossOffsetDb(curves, link.TxHeightM, link.RxHeightM);
    }

    internal GroundwaveLink Link { get; }

    internal GroundPath Path { get; }

    /// <summary>The bearing on which the antenna was read, if there is one.</summary>
    internal double? TxAzimuthDeg { get; }

    /// <summary>The inputs, as results echo them.</summary>
    internal GroundwaveCase Inputs => inputs ??=
        new GroundwaveCase(Link, Path, pathMethod, forceV, curves.Medium.RadiusM / 1000) { TxAzimuthDeg = TxAzimuthDeg };

    internal double MinDistanceKm => urban == UrbanRule.Eq42 ? UrbanRules.PolynomialFromKm : GroundPath.MinDistanceKm;

    /// <summary>The farthest distance that the model answers for.</summary>
    internal double MaxDistanceKm =>
        urban == UrbanRule.Eq42 ? UrbanRules.PolynomialToKm
        : Path.Terrain is not null || pathMethod == PathMethod.IntegralEquation ? Math.Min(Path.LengthKm!.Value, GroundPath.MaxDistanceKm)
        : GroundPath.MaxDistanceKm;

    /// <summary>The field strength at a distance, in dB(µV/m).</summary>
    public double FieldStrengthDbuVm(double distanceKm) =>
        sourceDbuVm - (20 * Math.Log10(CheckDistance(distanceKm))) + Propagate(distanceKm).LevelDb - LocalLossDb(distanceKm);

    /// <summary>The field, loss, received power and phase at a distance.</summary>
    public GroundwaveField Predict(double distanceKm)
    {
        double distanceDb = 20 * Math.Log10(CheckDistance(distanceKm)), distanceM = 1000 * distanceKm, localDb = LocalLossDb(distanceKm);
        Attenuation w = Propagate(distanceKm);
        Attenuation? error = solver.Terrain?.ErrorAt(distanceM);
        double fieldDbuVm = sourceDbuVm - distanceDb + w.LevelDb - localDb;
        bool isShifted = pathMethod == PathMethod.EquivalentDistance && Path.SectionAt(distanceM) > 0;
        double? lagRad = urban > UrbanRule.PoorGround || isShifted ? null : w.LagRad;
        Caution(distanceKm);
        if (warn is not null)
        {
            coast?.CheckReceiver(distanceKm, warn);
        }

        var field = new GroundwaveField(Inputs)
        {
            DistanceKm = distanceKm,
            FieldStrengthDbuVm = fieldDbuVm,
            BasicLossDb = FreeSpaceLossDb + frequencyDb + distanceDb - w.LevelDb + localDb + lossOffsetDb,
            ReceivedPowerDbW = fieldDbuVm - frequencyDb + Link.Method.Receiver.PowerDbW,
            ReceivedPowerRule = Link.Method.Receiver.Rule,
            AttenuationDb = -w.LevelDb,
            LocalLossDb = localDb,
            PhaseLagDeg = lagRad * (180 / Math.PI),
            PhaseDelayMicroseconds = lagRad / (Math.Tau * Link.FrequencyMHz),
            AsfMicroseconds = (lagRad - SeaLagRad(distanceM)) / (Math.Tau * Link.FrequencyMHz),
            ErrorEstimateDb = error is { } level ? Math.Abs(level.LevelDb) : null,
            PhaseErrorEstimateDeg = error is { } phase ? Math.Abs(double.RadiansToDegrees(phase.LagRad)) : null,
            Sections = SectionsText(distanceKm),
            UnmappedKm = Path.UnmappedKm(distanceKm),
            To = PositionAt(distanceKm)?.ToString(),
        };
        return Link.Listening is { } listening ? new GroundwaveSnr(field, listening.At(Link.FrequencyMHz, PositionAt(distanceKm))) : field;
    }

    /// <summary>The distance at which the field falls to a level.</summary>
    public GroundwaveRange Range(double fieldStrengthDbuVm) => Ranges([fieldStrengthDbuVm], allCrossings: false).Single();

    /// <summary>For each level, its first fall, or every crossing. The path is sampled once for all of them.</summary>
    internal IEnumerable<GroundwaveRange> Ranges(IEnumerable<double> levelsDbuVm, bool allCrossings) =>
        new RangeSearch(this, warn, cancellation).ToLevels(levelsDbuVm, allCrossings);

    /// <summary>The same for the S/N that the link asks for.</summary>
    internal IEnumerable<GroundwaveNoiseRange> RangesAgainstNoise(bool allCrossings) =>
        new RangeSearch(this, warn, cancellation).AgainstNoise(allCrossings);

    /// <summary>Does the work that all distances share, so that a fault in it is raised once.</summary>
    internal void Prepare()
    {
        _ = solver.Terrain;
        Array.ForEach(Path.Grounds, ground => curves.Boundary(ground));
    }

    internal Position? PositionAt(double distanceKm) => Path.Route?.PositionAt(distanceKm);

    /// <summary>The distances at which the field may have a corner, apart from the ends of the sections.</summary>
    internal IEnumerable<double> CornersKm() =>
        solver.Terrain?.NodesM.Select(nodeM => nodeM / 1000) ?? Path.Terrain?.DistancesKm.ToArray() ?? [];

    private double CheckDistance(double distanceKm) => Check.InRange(distanceKm, MinDistanceKm, MaxDistanceKm, "Distance", "km");

    private Attenuation Propagate(double distanceKm)
    {
        double distanceM = 1000 * distanceKm;
        Attenuation w = urban is { } rule ? InTown(rule, distanceKm) : solver.At(distanceM);
        return WithNearField(w, distanceM);
    }

    private Attenuation WithNearField(Attenuation w, double distanceM) =>
        Link.NearField ? w + Radiator.NearField(curves.Scale.WavenumberPerM * distanceM) : w;

    /// <summary>The lag over calm sea. High antennas have none, since their phase holds only up to whole turns.</summary>
    private double? SeaLagRad(double distanceM)
    {
        if (!Link.IncludeAsf || !Link.IsVertical || Math.Max(Link.TxHeightM, Link.RxHeightM) > GroundwaveRules.LowAntennaM)
        {
            return null;
        }

        return WithNearField(curves.Curve(Ground.Sea, Link.TxHeightM, Link.RxHeightM).At(distanceM), distanceM).LagRad;
    }

    private Attenuation InTown(UrbanRule rule, double distanceKm) => rule switch
    {
        UrbanRule.Eq40 => new(UrbanRules.RationalDb(UrbanNumericalDistance(distanceKm)), 0),
        UrbanRule.Eq41 => new(UrbanRules.InverseSquareDb(UrbanNumericalDistance(distanceKm)), 0),
        UrbanRule.Eq42 => new(UrbanRules.PolynomialDb(distanceKm), 0),
        _ => AsPoorGround(1000 * distanceKm),
    };

    /// <summary>The handbook's §10.1.3 describes a loss, so by our reading a town is never better than the ground that it stands on.</summary>
    private Attenuation AsPoorGround(double distanceM)
    {
        Attenuation open = solver.At(distanceM);
        if (distanceM <= UrbanRules.PoorGroundFromM)
        {
            return open;
        }

        Attenuation town = OverPoorGround(distanceM);
        return town.LevelDb < open.LevelDb ? town : open;
    }

    private Attenuation OverPoorGround(double distanceM) => curves.Curve(Ground.MediumDry, Link.TxHeightM, Link.RxHeightM).At(distanceM);

    /// <summary>How far an urban rule, as printed, lies above the field over the same ground with no town on it.</summary>
    private double TownGainDb(UrbanRule rule, double distanceKm)
    {
        double distanceM = 1000 * distanceKm;
        bool startsFarther = rule is UrbanRule.PoorGround or UrbanRule.Eq42 && distanceM <= UrbanRules.PoorGroundFromM;
        if (startsFarther)
        {
            return 0;
        }

        Attenuation town = rule == UrbanRule.PoorGround ? OverPoorGround(distanceM) : InTown(rule, distanceKm);
        return town.LevelDb - solver.At(distanceM).LevelDb;
    }

    private double UrbanNumericalDistance(double distanceKm) =>
        UrbanRules.NumericalDistance(distanceKm, wavelengthM, Path.Grounds[0].ConductivitySm!.Value);

    private double LocalLossDb(double distanceKm) => pathMethod == PathMethod.Obstacle
        ? localLossDb + ObstacleLoss.WorstDb(Path.Terrain!, distanceKm, Link.TxHeightM, Link.RxHeightM, wavelengthM)
        : localLossDb;

    internal string? SectionsText(double distanceKm) => Path.Route is null ? null : GroundText.Write(Path.SectionsTo(1000 * distanceKm), "0.###");

    /// <summary>Warns of what is doubtful at this distance.</summary>
    internal void Caution(double distanceKm)
    {
        if (warn is null)
        {
            return;
        }

        if (!Link.NearField && 1000 * distanceKm < wavelengthM && urban != UrbanRule.Eq42)
        {
            warn("NearField", "Within a wavelength of the antenna the near field matters. Add -NearField to include it.");
        }

        if (Path.SegmentText is not null && distanceKm > Path.LengthKm)
        {
            warn("BeyondSegments", "The distance is beyond the last segment, whose ground is taken to go on.");
        }

        if (Path.UnmappedKm(distanceKm) is > 0 and var gapKm)
        {
            string grounds = string.Join(", ", Path.StandIns(distanceKm));
            warn("Unmapped " + grounds, InvariantText.Of(
                $"The ground map does not cover {gapKm:0.#} km of a path of {distanceKm:0.#} km. What stood in: {grounds}. Each result has UnmappedKm."));
        }

        coast?.CheckTransmitter(distanceKm, warn);
        if (urban is { } rule)
        {
            UrbanRules.WarnOutsideFit(rule, Link.FrequencyMHz, Path.Grounds[0], distanceKm, warn);
            UrbanRules.WarnOfGain(rule, TownGainDb(rule, distanceKm), warn);
        }

        if (solver.Terrain is { SteepestSlope: > TerrainSolution.GentleSlope })
        {
            warn("SteepTerrain", "The profile has slopes above 1 in 4. The integral equation assumes gentle ones, and its error estimate does not cover that.");
        }

        if (solver.Terrain is { } terrain && Math.Abs(terrain.ErrorAt(1000 * distanceKm).LevelDb) > NotableErrorDb)
        {
            warn("TerrainError", "The integral equation's numerical error is above 0.5 dB: see ErrorEstimateDb.");
        }
    }
}
