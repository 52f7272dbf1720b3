using MathNet.Numerics.Statistics;

namespace ItuPropagation.Groundwave;

/// <summary>Field strengths measured along one radial, and what they say of the ground and the power (the handbook's §18.2 and §18.3.1).</summary>
internal sealed class RadialSurvey(GroundwaveLink link, FieldReading[] readings, double uncertaintyDb, CancellationToken cancellation)
{
    /// <summary>The handbook's §18.2 measures at about 1 km. Much farther out, the ground's loss cannot be left out.</summary>
    public const double LosslessKm = 2;

    private const double WidestPowerDb = 3;

    /// <summary>The standard error of a median over that of a mean.</summary>
    private const double MedianPenalty = 1.2533;

    /// <summary>
    /// The conductivity of each section between the breaks. They are fitted outward, each behind those already found,
    /// by Millington's method. An unknown power is fitted with the first.
    /// </summary>
    public IEnumerable<ConductivityEstimate> Conductivities(double? permittivity, bool powerIsKnown, double[] breaksKm)
    {
        double[] edgesKm = [0, .. breaksKm.Select(breakKm => Check.Positive(breakKm, "Break", "km")).Distinct().Order(), double.PositiveInfinity];
        FieldReading[][] groups = [.. edgesKm.Zip(edgesKm.Skip(1), Between)];
        List<PathSection> found = [];
        GroundwaveLink fitted = link;
        bool determined = true;
        for (int i = 0; i < groups.Length; i++)
        {
            double endKm = i + 1 < groups.Length ? edgesKm[i + 1] : groups[i].Max(reading => reading.DistanceKm), lengthKm = endKm - edgesKm[i];
            PathSection Section(double sigma) => new(lengthKm, Ground.OfConstants(sigma, permittivity ?? Ground.LandPermittivity));
            var fit = new ConductivityFit(sigma => Model(fitted, GroundPath.Of([.. found, Section(sigma)])), groups[i], !powerIsKnown && i == 0, uncertaintyDb);
            found.Add(Section(fit.ConductivitySm));
            fitted = fitted with { PowerW = fitted.PowerW * Decibel.ToPower(fit.OffsetDb) };
            determined = determined && fit.IsDetermined;
            yield return new ConductivityEstimate
            {
                FrequencyMHz = link.FrequencyMHz,
                StartKm = edgesKm[i],
                EndKm = endKm,
                ConductivitySm = fit.ConductivitySm,
                ConductivityLowSm = fit.LowSm,
                ConductivityHighSm = fit.HighSm,
                Permittivity = found[^1].Ground.Permittivity,
                PowerW = fitted.PowerW,
                IsDetermined = determined,
                ResidualDb = fit.ResidualDb,
                Count = groups[i].Length,
                Technique = "Attenuation",
                Method = link.Method.Name,
            };
        }
    }

    /// <summary>The median of the readings over the field of 1 kW: by inverse distance as in the handbook's §18.2, or over a known ground.</summary>
    public RadiatedPowerEstimate Power(Ground? ground)
    {
        double[] excessDb = ground is null
            ? Array.ConvertAll(readings, reading => reading.FieldStrengthDbuVm + (20 * Math.Log10(reading.DistanceKm)) - link.Method.ReferenceDbuVm)
            : ConductivityFit.Residuals(Model(link, GroundPath.Of(ground)), readings);
        double medianDb = excessDb.Median(), squares = excessDb.Sum(excess => Numeric.Square(excess - medianDb));
        double marginDb = MedianPenalty * Confidence.HalfWidth(squares, readings.Length - 1, uncertaintyDb) / Math.Sqrt(readings.Length);
        RadiatedPowerEstimate estimate = Estimate(medianDb, medianDb - marginDb, medianDb + marginDb, Math.Sqrt(squares / readings.Length), ground);
        return ground is null
            ? estimate with { Technique = "InverseDistance", Method = null, IsDetermined = estimate.IsDetermined && readings.Select(reading => reading.DistanceKm).Median() <= LosslessKm }
            : estimate with { Technique = "KnownGround" };
    }

    /// <summary>The power and the conductivity together.</summary>
    public RadiatedPowerEstimate PowerAndGround(double? permittivity)
    {
        Ground Trial(double sigma) => Ground.OfConstants(sigma, permittivity ?? Ground.LandPermittivity);
        var fit = new ConductivityFit(sigma => Model(link, GroundPath.Of(Trial(sigma))), readings, fitsPower: true, uncertaintyDb);
        (double lowDb, double highDb) = fit.OffsetInterval();
        return Estimate(fit.OffsetDb, lowDb, highDb, fit.ResidualDb, Trial(fit.ConductivitySm)) with { Technique = "FittedGround" };
    }

    private RadiatedPowerEstimate Estimate(double offsetDb, double lowDb, double highDb, double residualDb, Ground? ground) => new()
    {
        FrequencyMHz = link.FrequencyMHz,
        PowerW = link.PowerW * Decibel.ToPower(offsetDb),
        PowerLowW = link.PowerW * Decibel.ToPower(lowDb),
        PowerHighW = link.PowerW * Decibel.ToPower(highDb),
        CymomotiveForceV = Radiator.ShortMonopoleV * Math.Sqrt(link.PowerW * Decibel.ToPower(offsetDb) / 1000),
        ConductivitySm = ground?.ConductivitySm,
        Permittivity = ground?.Permittivity,
        IsDetermined = readings.Length >= 3 && Math.Max(offsetDb - lowDb, highDb - offsetDb) <= WidestPowerDb,
        ResidualDb = residualDb,
        Count = readings.Length,
        Method = link.Method.Name,
    };

    private GroundwaveModel Model(GroundwaveLink trial, GroundPath path)
    {
        cancellation.ThrowIfCancellationRequested();
        return new GroundwaveModel(trial, path);
    }

    private FieldReading[] Between(double fromKm, double toKm) =>
        Array.FindAll(readings, reading => reading.DistanceKm > fromKm && reading.DistanceKm <= toKm) is { Length: > 0 } inside
            ? inside
            : throw new PropagationException("NoReadings", $"The section that starts at {fromKm} km has no reading. Remove a break.");
}
