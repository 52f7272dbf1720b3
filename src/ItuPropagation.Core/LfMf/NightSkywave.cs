using System.Globalization;
using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.MfPlanning;
using static ItuPropagation.LfMf.NightFormulas;

namespace ItuPropagation.LfMf;

/// <summary>The night sky wave of one link: E = V + G_S − L_p + A − 20·log p − L_a − L_t − L_r. P.1147-2, eq. (1).</summary>
internal sealed class NightSkywave
{
    public const double ShortestKm = 50, LongestKm = 12_000;

    private readonly NightCase inputs;
    private readonly Emission emission;
    private readonly double? bearingDeg;
    private readonly double alongGroundV, buildingDb;

    public NightSkywave(NightLink link, WarningSink warn)
    {
        Link = link.Checked(warn);
        emission = new Emission(link.FrequencyMHz, link.PowerW, link.MonopoleHeightM, link.TxAntenna);
        bearingDeg = link.TxAntenna?.Bearing(link.AzimuthDeg ?? link.TxAzimuthDeg);
        alongGroundV = emission.ForceV(bearingDeg);
        Surroundings around = link.Surroundings;
        buildingDb = around.SkywaveLossDb(link.FrequencyMHz);
        if (buildingDb != 0)
        {
            Surroundings.WarnOutsideMf(true, link.FrequencyMHz, warn);
            warn(
                "SameBuilding",
                InvariantText.Of($"The sky wave is given the ground wave's loss of {buildingDb:0.0} dB at the receiver. ")
                + "That both waves enter the same building is our assumption: the loss was measured by day.");
        }

        inputs = new NightCase
        {
            FrequencyMHz = link.FrequencyMHz,
            PowerW = link.PowerW,
            MonopoleHeightM = link.MonopoleHeightM,
            TxAntenna = link.TxAntenna?.TxAntenna,
            TxAzimuthDeg = bearingDeg,
            SkywaveGainDb = link.SkywaveGainDb,
            SeaGainDb = link.SeaGainDb,
            From = link.From?.ToString(),
            AzimuthDeg = link.AzimuthDeg,
            SkywaveRegion = link.Region?.ToString(),
            SunspotNumber = link.SunspotNumber,
            SunspotSource = link.SunspotSource,
            Date = link.Date?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            UtcHour = link.UtcHour,
            Method = link.Method.Name,
        }.At(around);
    }

    public NightLink Link { get; }

    /// <summary>The antenna's field at an elevation over its field along the ground.</summary>
    public double PatternDb(double elevationDeg) => 20 * Math.Log10(emission.ForceV(bearingDeg, elevationDeg) / alongGroundV);

    public NightSkywaveField Predict(double distanceKm, WarningSink? warn)
    {
        var path = new NightPath(Link, Check.InRange(distanceKm, 0.001, LongestKm, "Distance", "km"));
        NightTerms terms = Link.Method.Terms(path, Link.FrequencyMHz);
        (double? hoursAfterSunset, double? hourlyDb) = NightClock.Read(Link, path);
        double slantKm = SlantRangeKm(distanceKm), elevationDeg = DepartureAngleDeg(distanceKm);
        double forceV = emission.ForceV(bearingDeg, elevationDeg);
        double sourceDb = 20 * Math.Log10(forceV / Radiator.ShortMonopoleV) + Link.SkywaveGainDb;
        double solarDb = terms.SolarLossPerSunspotDb * (Link.SunspotNumber ?? 0), polarizationDb = CouplingLossDb(path, warn);
        if (warn is not null)
        {
            Caution(distanceKm, terms, hourlyDb, warn);
        }

        double? outdoorsDb = sourceDb + Link.SeaGainDb - polarizationDb + terms.UnitFieldDbuVm(distanceKm) - hourlyDb - solarDb;
        double lowDeg = DepartureAngleDeg(distanceKm, LowDepartureFactor);
        double highDeg = DepartureAngleDeg(distanceKm, HighDepartureFactor);
        return new NightSkywaveField(inputs)
        {
            DistanceKm = distanceKm,
            To = Link.To is { } to && Math.Abs(distanceKm / Link.RouteKm - 1) < 1e-3 ? to.ToString() : path.Route?.PositionAt(distanceKm).ToString(),
            GeomagneticLatitudeDeg = path.LatitudeDeg,
            HoursAfterSunset = hoursAfterSunset,
            SkywaveDbuVm = outdoorsDb - buildingDb,
            BuildingLossDb = buildingDb,
            SpanGainDb = Link.Method.HasAngleSpan ? 20 * Math.Log10(emission.GreatestForceV(bearingDeg, lowDeg, highDeg) / forceV) : 0,
            DecileRangeDb = terms.DecileRangeDb,
            SlantRangeKm = slantKm,
            ElevationDeg = elevationDeg,
            LowElevationDeg = lowDeg,
            HighElevationDeg = highDeg,
            CymomotiveForceDb = sourceDb,
            AbsorptionLossDb = terms.AbsorptionLossDb,
            HourlyLossDb = hourlyDb,
            SolarLossDb = solarDb,
            PolarizationLossDb = polarizationDb,
        };
    }

    private double CouplingLossDb(NightPath path, WarningSink? warn)
    {
        if (!Link.Method.HasCouplingLoss(Link.FrequencyMHz))
        {
            return 0;
        }

        if (path.Route is { } route)
        {
            return TerminalLossDb(0) + TerminalLossDb(route.LengthKm);
        }

        // Under a dipole, tan I = 2·tan Φ.
        double dipDeg = path.Midpoint is { } place ? NightIonosphere.FieldAt(place).DipDeg : double.RadiansToDegrees(Math.Atan(2 * Math.Tan(double.DegreesToRadians(path.LatitudeDeg))));
        if (Math.Abs(dipDeg) <= SteepestCouplingDipDeg)
        {
            warn?.Invoke("NoCoupling", "Near the magnetic equator an east-west MF path loses up to 28 dB at each end. That is left out: give -From with -To or -Azimuth.");
        }

        return 0;

        double TerminalLossDb(double alongKm)
        {
            (double dipDeg, double declinationDeg) = NightIonosphere.FieldAt(route.DirectionAt(alongKm));
            return NightTerminals.CouplingLossDb(dipDeg, declinationDeg, route.AzimuthDegAt(alongKm));
        }
    }

    private void Caution(double distanceKm, NightTerms terms, double? hourlyDb, WarningSink warn)
    {
        if (distanceKm < ShortestKm)
        {
            warn("ShortPath", InvariantText.Of($"The night sky wave is known from {ShortestKm} km on. At {distanceKm:0.#} km it is an extrapolation."));
        }

        if (hourlyDb is null)
        {
            string dusk = Link.Method.Hours.DuskStart == -1 ? "an hour" : "two hours";
            warn("Daylight", $"There is no method for the day, from an hour after sunrise to {dusk} before sunset. Those times have no sky wave.");
        }

        if (Link.SunspotNumber is null && terms.SolarLossPerSunspotDb > 0)
        {
            warn("NoSunspots", InvariantText.Of(
                $"Without -SunspotNumber the sky wave is that of solar minimum. At {distanceKm:0} km it is {100 * terms.SolarLossPerSunspotDb:0.0} dB weaker for a number of 100."));
        }

        if (Link is { From: not null, AzimuthDeg: null } && distanceKm > 500)
        {
            warn("NoDirection", "Without -To or -Azimuth, the latitude and the sunset are those at -From and not at the middle of the path.");
        }
    }
}
