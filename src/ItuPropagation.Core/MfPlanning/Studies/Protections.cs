using System.Collections.Concurrent;
using ItuPropagation.Geodesy;
using ItuPropagation.LfMf;

namespace ItuPropagation.MfPlanning;

/// <summary>What one protected station allows a proposal.</summary>
/// <param name="Other">The protected station.</param>
/// <param name="Period">Day or night.</param>
/// <param name="Protects">What is protected.</param>
/// <param name="FieldScale">The greatest field, over the one that the proposal has.</param>
/// <param name="RiseDb">The rise in the other's usable field, by the plain power sum.</param>
/// <param name="ElevationDeg">The angle of departure of a sky wave.</param>
internal sealed record Allowance(
    Transmitter Other, OnAir Period, string Protects, double FieldScale, double RiseDb, double? ElevationDeg);

/// <summary>
/// Finds what the stations around a site allow. A contour is tried where the line to the site meets it, and a
/// night limit at the station's own site. It serves many threads.
/// </summary>
internal sealed class Protections(MfStudy study, SitePaths paths)
{
    /// <summary>The rise for a site inside a protected contour, where the true one has no bound.</summary>
    private const double GreatestRiseDb = 60;

    /// <summary>A station that would allow this many times the field, even over sea, is no constraint.</summary>
    private const double AmpleScale = 10;

    /// <summary>The limits that each protected station has at night without the proposal, largest first.</summary>
    private readonly ConcurrentDictionary<Transmitter, Lazy<double[]>> existing = new();

    public List<Allowance> Of(Transmitter proposal, Neighbours neighbours)
    {
        List<Allowance> allowances = [];
        foreach (Transmitter other in neighbours.Around(proposal, Math.Max(MfStudy.WidestContourKHz, study.Ratios.WidestKHz)))
        {
            study.Stopping.ThrowIfCancellationRequested();
            var route = GreatCircle.Between(proposal.From, other.From);
            MfRatio? ratio = study.Ratios.Between(other, proposal);
            IEnumerable<Allowance?> found = neighbours.Period == OnAir.Day
                ? study.Rule.DayContours(proposal, other, ratio).Select(
                    pair => OfContour(proposal, other, route, pair))
                : AtNight(proposal, other, route, ratio, neighbours);
            if (found.OfType<Allowance>().MinBy(one => one.FieldScale) is { } least)
            {
                allowances.Add(least);
            }
        }

        return allowances;
    }

    private static double RiseDb(double newLimitMvm, double usableMvm) =>
        Math.Min(GreatestRiseDb, Decibel.FromPower(1 + Numeric.Square(newLimitMvm / usableMvm)));

    private Allowance? OfContour(Transmitter proposal, Transmitter other, GreatCircle route, ContourPair pair)
    {
        const string Protects = "GroundwaveContour";
        if (!pair.ProtectsOther || route.LengthKm > Reach.FarthestKm)
        {
            return null;
        }

        double leastGapKm = route.LengthKm - study.SeaRangeKm(other, pair.OtherMvm);
        if (AmpleScale * study.SeaFieldMvm(proposal, leastGapKm) < pair.OwnMvm)
        {
            return null;
        }

        Func<double, double> theirsMvm = paths.InwardMvm(other);
        double gapKm = route.LengthKm - Reach.FirstFailureKm(
            distanceKm => theirsMvm(distanceKm) >= pair.OtherMvm, route.LengthKm);
        if (gapKm <= 0)
        {
            return new Allowance(other, OnAir.Day, Protects, 0, GreatestRiseDb, null);
        }

        double fieldMvm = GroundwaveMvm(proposal, other, route, gapKm);
        if (AmpleScale * AmpleScale * fieldMvm < pair.OwnMvm)
        {
            return null;
        }

        return new Allowance(
            other, OnAir.Day, Protects, pair.OwnMvm / fieldMvm, RiseDb(fieldMvm, pair.OwnMvm), null);
    }

    private double GroundwaveMvm(Transmitter proposal, Transmitter other, GreatCircle route, double distanceKm) =>
        proposal.Emission.ForceV(route.AzimuthDeg) * paths.Outward(other.From, proposal.FrequencyMHz).UnitFieldMvm(
            distanceKm);

    private Allowance?[] AtNight(
        Transmitter proposal, Transmitter other, GreatCircle route, MfRatio? ratio, Neighbours neighbours)
    {
        if (ratio is null || study.Rule.NightProtectedMvm(other) is not { } protectedMvm)
        {
            return [];
        }

        double[] limitsMvm =
            existing.GetOrAdd(other, _ => new(() => ExistingLimits(other, proposal, neighbours))).Value;
        double usableMvm = Rss.PowerSum(limitsMvm.Append(protectedMvm));
        bool hasGroundwave = study.MayReach(proposal, ratio, route.LengthKm, usableMvm);
        double groundwaveMvm = hasGroundwave ? GroundwaveMvm(proposal, other, route, route.LengthKm) : 0;
        double limitMvm =
            ratio.FieldRatio * study.Rule.Combine(study.InterferingSkyMvm(proposal, other.End), groundwaveMvm);
        double scale = study.Rule.GreatestNewLimitMvm(limitsMvm, protectedMvm) / limitMvm;
        double elevationDeg = NightFormulas.DepartureAngleDeg(route.LengthKm);
        var atSite =
            new Allowance(other, OnAir.Night, "NightLimit", scale, RiseDb(limitMvm, usableMvm), elevationDeg);
        return [atSite, OfSkywaveContour(proposal, other, ratio)];
    }

    /// <summary>The proposal's own old entry in the list is not among them.</summary>
    private double[] ExistingLimits(Transmitter other, Transmitter proposal, Neighbours neighbours)
    {
        List<(Transmitter Station, MfRatio Ratio)> rivals = study.Rivals(other, neighbours);
        if (proposal.Inputs.Name is not null)
        {
            rivals.RemoveAll(
                rival => rival.Station.Inputs.Name is not null && neighbours.IsSame(proposal, rival.Station));
        }

        return MfStudy.Limits(study.SkyNuisances(rivals, other.End));
    }

    /// <summary>The sky-wave service of a clear channel, 47 CFR 73.182(q).</summary>
    private Allowance? OfSkywaveContour(Transmitter proposal, Transmitter other, MfRatio ratio)
    {
        const string Protects = "SkywaveContour";
        const double StepKm = 25;
        if (study.Rule.SkywaveProtectedMvm(other) is not { } protectedMvm || other.OffsetKHz(proposal) != 0)
        {
            return null;
        }

        var line = GreatCircle.Between(other.From, proposal.From);
        bool IsServed(double distanceKm) =>
            study.MedianSkyMvm(other, new SkyEnd(line.PositionAt(distanceKm))) >= protectedMvm;
        if (IsServed(line.LengthKm))
        {
            return new Allowance(other, OnAir.Night, Protects, 0, GreatestRiseDb, null);
        }

        double servedKm = line.LengthKm - StepKm;
        while (servedKm > 0 && !IsServed(servedKm))
        {
            servedKm -= StepKm;
        }

        if (servedKm <= 0)
        {
            return null;
        }

        double edgeKm = Reach.EdgeKm(IsServed, servedKm, servedKm + StepKm);
        double limitMvm = ratio.FieldRatio * study.InterferingSkyMvm(proposal, new SkyEnd(line.PositionAt(edgeKm)));
        double elevationDeg = NightFormulas.DepartureAngleDeg(line.LengthKm - edgeKm);
        return new Allowance(
            other, OnAir.Night, Protects, protectedMvm / limitMvm, RiseDb(limitMvm, protectedMvm), elevationDeg);
    }
}
