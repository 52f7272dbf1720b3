using System.Numerics;
using System.Text;
using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Jobs;
using ItuPropagation.Noise;
using ItuPropagation.Skywave;

namespace ItuPropagation.IO.Jobs;

/// <summary>The report of RPT_DUMPPATH: all the inner values of one row, under the labels of ITURHFProp.</summary>
internal sealed class PathDump(ReportValues row)
{
    private const string Rule = "**********************************************************";
    private const double None = ReportValues.None;

    private readonly StringBuilder text = new(20_000);
    private readonly IturHfPropJob job = row.Case.Job;
    private readonly HfPath path = row.Case.Path;
    private readonly HfContext context = row.Case.Hour.Context;

    public static string Of(ReportValues row)
    {
        var dump = new PathDump(row);
        dump.Title("      DumpPathData - p533() Path data structure");
        dump.Inputs();
        dump.Frequencies();
        dump.Fields();
        dump.Reception();
        dump.Modes();
        dump.Points();
        dump.Title("               End DumpPathData()");
        return dump.text.ToString();
    }

    /// <summary>Three decimals, with a blank in place of a plus.</summary>
    private static string N(double value) => InvariantText.Of($"{(double.IsNegative(value) ? "" : " ")}{value:F3}");

    private static string Signed(int value) => InvariantText.Of($"{value: 0;-0}");

    private static string Sexagesimal(double degrees, bool padsSign)
    {
        double held = IturHfPropMethod.AsHeldDeg(degrees), minutes = Math.Abs(held % 1) * 60;
        return InvariantText.Of($"[{(padsSign ? Signed((int)held) : Signed((int)held).Trim())} {(int)minutes} {(int)(minutes % 1 * 60)}]");
    }

    private static string Angle(double degrees, string gap, bool padsSign) => $"{N(double.DegreesToRadians(degrees))}{gap}({N(degrees)}){gap}{Sexagesimal(degrees, padsSign)}";

    private static string Clock(double hours) => InvariantText.Of($"{Signed((int)hours)}:{(int)(Math.Abs(hours % 1) * 60):00}");

    private void Title(string title) => text.Append(Rule).Append("\n*").Append(title.PadRight(Rule.Length - 2)).Append("*\n").Append(Rule).Append('\n');

    /// <summary>Adds lines. All but the rules of asterisks are indented.</summary>
    private void Add(InvariantText lines)
    {
        foreach (ReadOnlySpan<char> line in lines.ToString().AsSpan().EnumerateLines())
        {
            text.Append(line.StartsWith("*****") ? "" : "\t").Append(line).Append('\n');
        }
    }

    private void Inputs()
    {
        (HfReceiver receiver, int hour) = (job.Receiver, row.Case.HourNumber);
        (string? noise, double level) = JobReport.NoiseSetting(receiver);
        Title("                 Input Parameters");
        Add($"""
            {job.Name}
            Year = {job.Year}
            Month = {JobReport.MonthName(context.Month)}
            Hour  = {hour} (hour UTC)
            SSN (R12) = {job.SunspotNumber}
            Tx power = {N(job.PowerDbKw)} (dB(1kW))
            Tx Location {job.Tx.Name}
            Tx latitude  = {Angle(path.From.LatitudeDeg, " ", padsSign: true)}
            Tx longitude = {Angle(path.From.LongitudeDeg, " ", padsSign: true)}
            Rx Location {job.Rx.Name}
            Rx latitude  = {Angle(path.To.LatitudeDeg, " ", padsSign: true)}
            Rx longitude = {Angle(path.To.LongitudeDeg, " ", padsSign: true)}
            local time Rx   = {Signed(hour + JobReport.Zone(path.To.LongitudeDeg)) + " "}
            local time Tx   = {Signed(hour + JobReport.Zone(path.From.LongitudeDeg)) + " "}
            Frequency = {N(row.Case.FrequencyMHz)} (MHz)
            Bandwidth = {N(receiver.BandwidthHz)} (Hz)
            Short or Long Path = {(job.LongPath ? "Long" : "Short")}
            Modulation = {(receiver.Windows is null ? "ANALOG" : "DIGITAL")}
            Required signal-to-noise ratio = {N(receiver.RequiredSnrDb)}
            Required Reliability (%) = {Signed(job.Percent)}
            Required signal-to-interference ratio = {N(job.RequiredSirDb)}
            Man-made noise = {noise ?? N(level) + " (dB)"}
            """);
        if (receiver.Windows is { } windows)
        {
            Add($"""
                Frequency dispersion for simple BCR (F0) = {N(job.ToleratedSpread.FrequencyHz)} (Hz)
                Time spread for simple BCR (T0)          = {N(job.ToleratedSpread.DelayMs)} (mS)
                Required Amplitude ratio (A)             = {N(windows.AmplitudeRatioDb)} (dB)
                Time window                              = {N(windows.TimeWindowMs)} (mS)
                Frequency window                         = {N(windows.FrequencyWindowHz ?? 0)} (Hz)
                """);
        }

        Add($"""
            Antenna configuration: {JobReport.Orientation(job)}
            Transmit antenna {JobReport.AntennaName(job.Tx)}
            Transmit antenna bearing = {job.Tx.BearingDeg:F6}
            Transmit antenna gain offset = {job.Tx.GainOffsetDb:F6}
            Receive antenna  {JobReport.AntennaName(job.Rx)}
            Receive antenna bearing = {job.Rx.BearingDeg:F6}
            Receive antenna gain offset = {job.Rx.GainOffsetDb:F6}
            """);
    }

    /// <summary>The program names the northern season, wherever the path lies.</summary>
    private void Frequencies()
    {
        static string Order(Mode? mode) => mode is null ? "No Mode" : Signed(mode.Hop.Count);
        MufStatistics mufs = context.Mufs;
        Title("                 Calculated Parameters");
        Add($"""
            ****************** Distances (km) ************************
            distance = {N(path.Route.LengthKm)}
            slant range = {N(row.SlantRangeKm)}
            dmax     = {N(row.LongestHopKm)}
            ************ Maximum Usable Frequencies (MHz) ************
            basic MUF       = {N(mufs.BasicMHz)}
            10% MUF         = {N(mufs.UpperDecileMHz)}
            50% MUF         = {N(row.MedianMufMHz)}
            90% MUF         = {N(mufs.LowerDecileMHz)}
            Operational MUF = {N(mufs.OperationalMHz)}
            10% OPMUF       = {N(mufs.HighestProbableMHz)}
            90% OPMUF       = {N(mufs.FotMHz)}
            ********* Lowest Order and Dominant Mode *****************
            lowest order F2 layer mode = {Order(row.LowestF2)}
            lowest order E layer mode = {Order(row.LowestE)}
            {(row.Dominant?.Mode is { } dominant ? InvariantText.Of($"Dominant mode: {dominant.Layer} layer mode {dominant.Hop.Count}") : "No Dominant mode for this path length")}
            ************************ Season ***************************
            season = {Seasons.At(latitudeDeg: 0, context.Month)}
            """);
    }

    private void Fields()
    {
        Add($"""
            ****** Field Strength (dB(1 uV/m)) and Rx Power (dBW) *****
            Field Strength (7000 km > D)           = {N(row.ModesFieldDbuVm)}
            Field Strength (7000 km < D < 9000 km) = {N(path.HasModes && path.HasLongMethod ? row.Signal.FieldStrengthDbuVm : None)}
            Field Strength           (D > 9000 km) = {N(row.LongFieldDbuVm)}
            Median Rx power = {N(row.ReceivedPowerDbW)}
            **************** Rx Elevation Angle (degs)****************
            Rx Elevation angle = {N(row.ElevationDeg)}
            """);
        if (path.HasModes)
        {
            Add($"""
                ***************** Short Path Parameters *******************
                "Not otherwise included loss" (dB) = {N(job.Method.ExcessLossDb)}
                """);
        }

        if (row.Long is { } hour)
        {
            Add($"""
                ***************** Long Path Parameters *******************
                Free-space Field Strength 3 MW e.i.r.p. (dB(1uV/m) = {N(hour.Path.FreeSpaceFieldDbuVm)}
                Increased Long Distance Field Strength due to Focusing (dB) = {N(hour.Path.FocusGainDb)}
                "Not otherwise included loss" (dB) = {N(row.LongExcessLossDb)}
                Upper Reference Frequency (MHz)      = {N(hour.UpperLimitMHz)}
                Lower Reference Frequency (MHz)      = {N(hour.LowerLimitMHz)}
                Correction Factor at T + dM/2        = {N(hour.OperationalFactors.Near)}
                Correction Factor at R - dM/2        = {N(hour.OperationalFactors.Far)}
                Max Antenna Gain G_tl (0 to 8 deg)   = {N(row.LongTxGainDbi)}
                Max Antenna Gain G_w (0 to 8 deg)    = {N(row.RxGainDbi)}
                Mean gyrofrequency (T + dM/2 & R - dM/2) = {N(hour.Path.GyroMHz)}
                Scale factor f(f ,fL, fM, fH)        = {N(row.FrequencyFactor)}
                """);
        }
    }

    private void Reception()
    {
        void Source(string name, (double MedianDb, double UpperDb, double LowerDb) noise) => Add($"""
            {name + " noise upper decile",-30} = {N(noise.UpperDb)}
            {name + " noise lower decile",-30} = {N(noise.LowerDb)}
            {name + " noise",-30} = {N(noise.MedianDb)}
            """);
        static (double, double, double) InDb(NoiseSource source) => (source.MedianDb, source.UpperDecileDb, source.LowerDecileDb);
        Add($"***************** Noise Parameters (dB) *******************");
        Source("Atmospheric", InDb(row.Case.Noise.Atmospheric));
        Source("Man made", InDb(row.Case.Noise.ManMade));
        Source("Galactic", InDb(row.Case.Noise.Galactic));
        Source("Total", row.Case.TotalNoise);
        Add($"""
            ********************** SNR Parameters (dB) *************************************
            Monthly median resultant signal-to-noise ratio = {N(row.Snr.MedianDb)}
            Upper decile deviation signal-to-noise ratio   = {N(row.Snr.UpperDecileDb)}
            Lower decile deviation signal-to-noise ratio   = {N(row.Snr.LowerDecileDb)}
            Signal-to-noise exceeded for {job.Percent}% of the month  = {N(row.SnrAtPercentDb)}
            ********************** SIR Parameters (dB) *************************************
            Signal-to-interference ratio = {N(row.SirDb)}
            Upper decile deviation of the signal-to-interference ratio = {N(row.SirDecileDb)}
            Lower decile deviation of the signal-to-interference ratio = {N(row.SirDecileDb)}
            ******************** Reliability Parameters (%) *******************************
            Basic Circuit Reliability                      = {N(row.BasicPercent)}
            Multimode Interference                         = {N(row.MultimodePercent)}
            Overall Circuit Reliability without scattering = {N(row.NoScatterPercent)}
            Overall Circuit Reliability with scattering    = {N(row.DigitalPercent)}
            Probability of scattering                      = {N(row.ScatterPercent)}
            Probability required SNR is achieved                      = {N(row.SimplePercents.Snr)}
            Probability required time spread T0 is not exceeded       = {N(row.SimplePercents.Delay)}
            Probability required frequency spread f0 is not exceeded  = {N(row.SimplePercents.Frequency)}
            """);
    }

    /// <summary>The program has a block for 1F2 to 6F2 and 1E to 3E, whether the mode exists or not.</summary>
    private void Modes()
    {
        foreach ((Layer layer, int fewestBlocks) in path.HasModes ? [(Layer.F2, 6), (Layer.E, 3)] : Array.Empty<(Layer, int)>())
        {
            ModeSignal[] signals = Array.FindAll(row.Case.Modes, signal => signal.Mode.Layer == layer);
            for (int hops = 1; hops <= Math.Max(fewestBlocks, signals.LastOrDefault().Mode?.Hop.Count ?? 0); hops++)
            {
                Title(InvariantText.Of($"{layer,24} Mode {hops}"));
                Mode(layer, Array.Find(signals, signal => signal.Mode.Hop.Count == hops));
            }
        }
    }

    /// <summary>A mode that does not exist has the default signal.</summary>
    private void Mode(Layer layer, ModeSignal signal)
    {
        Mode? mode = signal.Mode;
        bool arrives = mode is not null && !signal.IsScreened, isReceived = arrives && !path.HasLongMethod;
        (double mufMHz, MufDeciles deciles) = mode is null ? default : (mode.BasicMufMHz, row.Case.Deciles(mode));
        double operationalMHz = layer == Layer.E ? mufMHz : mufMHz * context.Mufs.F2OperationalMHz / context.Mufs.F2MHz;
        Add($"""
            basic MUF  = {N(mufMHz)} (MHz)
            10% MUF    = {N(mufMHz * deciles.Upper)} (MHz)
            50% MUF    = {N(mufMHz)} (MHz)
            90% MUF    = {N(mufMHz * deciles.Lower)} (MHz)
            OPMUF      = {N(operationalMHz)} (MHz)
            10% OPMUF  = {N(operationalMHz * deciles.Upper)} (MHz)
            90% OPMUF  = {N(operationalMHz * deciles.Lower)} (MHz)
            Fprob        = {N(mode is null ? 0 : row.Support(mode))} (%)
            Lower decile = {N(deciles.Lower)}
            Upper decile = {N(deciles.Upper)}
            """);
        if (layer == Layer.F2)
        {
            Add($"E Layer Screen Frequency  = {N(signal.ScreeningMHz)} (MHz)");
        }

        Add($"""
            Basic Loss (< 7000 km)    = {N(arrives ? signal.BasicLossDb(row.Case.FrequencyMHz) : -None)} (dB)
            Median Field Strength     = {N(arrives ? row.Case.FieldDbuVm(signal) : None)} (dB(1 uV/m))
            Receiver Power            = {N(isReceived ? row.Case.ReceivedPowerDbW(signal) : None)} (dBW)
            Delay                     = {N(mode is null ? 0 : row.DelayMs(mode))} (mS)
            Elevation angle   = {N(arrives ? signal.Ray.ElevationDeg : 0)} (degs)
            Reflection height = {N(mode is null ? 0 : row.MirrorKm(mode))} (km)
            Receiver Gain = {N(isReceived ? signal.RxGainDbi : None)} (dBi)
            """);
    }

    private void Points()
    {
        const string Middle = "            Control Point   -       MidPath";
        if (row.Case.Hour.Short is not { } hour)
        {
            Point("          Penetration Point - Nearest Transmitter", new Site(path.Long.AbsorptionPoints[0]));
            Point("            Control Point   -      T + dM/2", path.Long.Near, hasELayer: false);
            Point(Middle, path.Middle, mirrorKm: 0);
            Point("            Control Point   -       R - dM/2", path.Long.Far, hasELayer: false);
            Point("          Penetration Point -  Nearest Receiver", new Site(path.Long.AbsorptionPoints[^2]));
            return;
        }

        bool hasEnds = path.DistanceKm > 2000;
        Point("            Control Point   -      T + 1000", hasEnds ? path.NearEnd : null);
        Point("            Control Point   -      T + d0/2", hour.IsMultiHop ? hour.F2ControlPoints[0] : null);
        Point(Middle, path.Middle, mirrorKm: hour.Middle.SimpleHeightKm);
        Point("            Control Point   -      R - d0/2", hour.IsMultiHop ? hour.F2ControlPoints[1] : null);
        Point("            Control Point   -     R - 1000", hasEnds ? path.FarEnd : null);
    }

    /// <summary>A point that the path does not have is all zeros.</summary>
    private void Point(string title, Site? site, bool hasELayer = true, double? mirrorKm = null)
    {
        HfPathMonth month = row.Case.Hour.PathMonth;
        ELayer eLayer = month.ELayer(context.UtcHour);
        (Sun sun, int solarHour) = (eLayer.Sun, job.Method.SolarHour(context.UtcHour));
        double At(Func<Site, double> value) => site is null ? 0 : value(site);
        string Times(Func<Site, double> utcHours) => $"{Clock(At(utcHours))} (UTC) {Clock(At(point => (utcHours(point) + JobReport.Zone(point.LongitudeDeg)) % 24))} (Local)";
        Title(title);
        Add($"Latitude\t=\t{Angle(At(point => point.LatitudeDeg), "\t", padsSign: false)}\nLongitude\t=\t{Angle(At(point => point.LongitudeDeg), "\t", padsSign: false)}");
        Add($"""
            distance = {N(At(DistanceKm))}
            Magnetic dip (100 km)  = {N(At(point => point.Field100.DipDeg))} (deg)
            Gyrofrequency (100 km) = {N(At(point => point.Field100.GyroMHz))} (MHz)
            Magnetic dip (300 km)  = {N(At(point => point.Field300.DipDeg))} (deg)
            Gyrofrequency (300 km) = {N(At(point => point.Field300.GyroMHz))} (MHz)
            M(3000)F2 = {N(At(point => month.F2Above(point).MufFactor(context.UtcHour)))}
            foE   = {N(hasELayer ? At(eLayer.CriticalMHz) : 0)} (MHz)
            foF2  = {N(At(point => month.F2Above(point).FoF2MHz(context.UtcHour)))} (MHz)
            """);
        if (mirrorKm is { } heightKm)
        {
            Add($"reflection height  = {N(heightKm)} (km)");
        }

        Add($"""
            solar zenith angle = {N(At(point => sun.ZenithDeg(point.Direction)))} (deg)
            solar declination  = {N(At(_ => sun.DeclinationDeg))} (deg)
            solar hour angle   = {N(At(point => 15 * (solarHour - 12) + point.LongitudeDeg + sun.EquationOfTimeMinutes / 4))} (deg)
            equation of time   = {N(At(_ => sun.EquationOfTimeMinutes))} (minutes)
            local sunrise      = {Times(point => sun.RiseAndSet(point.Direction)?.RiseUtcHour ?? 0)}
            local solar noon   = {Times(point => sun.NoonUtcHour(new Vector<double>(point.LongitudeDeg))[0])}
            local sunset       = {Times(point => sun.RiseAndSet(point.Direction)?.SetUtcHour ?? 0)}
            local time         = {Times(_ => solarHour)}
            """);
    }

    private double DistanceKm(Site site)
    {
        GreatCircle route = path.Route;
        return job.Method.EarthRadiusKm * Numeric.Mod(Math.Atan2(site.Direction.Dot(route.Heading), site.Direction.Dot(route.Start)), Math.Tau);
    }
}
