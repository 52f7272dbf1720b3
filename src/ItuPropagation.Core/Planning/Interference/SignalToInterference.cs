using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>A median signal, as a field or as a power, and how it fades from day to day.</summary>
internal readonly record struct SignalLevel(double MedianDb, SignalFading Fading)
{
    /// <summary>Whether it is a ground wave, which does not fade within the hour either.</summary>
    public bool IsSteady { get; private init; }

    public static SignalLevel PowerOf(in HfSignal signal) => new(signal.ReceivedPowerDbW, signal.Fading);

    public static SignalLevel PowerOf(GroundwaveSignal signal, double frequencyMHz) =>
        new(HfSignal.PowerDbW(signal.FieldDbuVm + signal.RxGainDbi, frequencyMHz), default) { IsSteady = true };

    public static SignalLevel FieldOf(in HfSignal signal) => new(signal.FieldStrengthDbuVm, signal.Fading);

    /// <summary>The power of the wave that carries a circuit.</summary>
    public static SignalLevel Wanted(in HfOutlook outlook, HfCriterion criterion)
    {
        HfSignal sky = outlook.Reception.Signal;
        bool isByGround = criterion == HfCriterion.Usable && outlook.Wave == HfWave.Ground;
        return isByGround ? PowerOf(outlook.Groundwave!.Signal, sky.FrequencyMHz) : PowerOf(sky);
    }
}

/// <summary>The powers that one transmitter brings to another's receiver.</summary>
internal readonly record struct UnwantedLevels(SignalLevel Sky, SignalLevel? Ground)
{
    /// <summary>A ground wave this far below the sky wave adds 0.04 dB to it.</summary>
    private const double NegligibleDb = 20;

    /// <summary>Far below the quietest noise in any bandwidth in use.</summary>
    private const double FaintestDbuVm = -70;

    public double StrongerDb => Math.Max(Sky.MedianDb, Ground?.MedianDb ?? double.NegativeInfinity);

    public static UnwantedLevels Of(HfCircuitHour path, double frequencyMHz, HfCriterion criterion)
    {
        HfSignal sky = path.Signal(frequencyMHz);
        double leastDbuVm = Math.Max(sky.FieldStrengthDbuVm + sky.RxGainDbi - NegligibleDb, FaintestDbuVm);
        if (criterion == HfCriterion.Usable && path.Groundwave(frequencyMHz, leastDbuVm) is { } ground)
        {
            return new UnwantedLevels(SignalLevel.PowerOf(sky), SignalLevel.PowerOf(ground, frequencyMHz));
        }

        return new UnwantedLevels(SignalLevel.PowerOf(sky), null);
    }
}

/// <summary>
/// A wanted signal against the power sum of interferers. P.842, Table 3. We have the form of S/I at second hand, and the
/// day-to-day terms from memory. Taking ground waves as steady is our addition.
/// </summary>
internal struct SignalToInterference(SignalLevel wanted)
{
    /// <summary>An absorbed signal can be thousands of decibels down, which as a power would be 0.</summary>
    private const double WidestRatioDb = 1000;

    /// <summary>Two steady signals would have no spread, and the reliability would be 0/0 where they just meet the need.</summary>
    private const double LeastDecileDb = 0.01;

    private double sum, raisedSum, loweredSum, steadySum;

    /// <summary>The median S/I, with each interferer weighted by its relative protection ratio; null if there is none.</summary>
    public readonly double? MedianDb => sum > 0 ? -Decibel.FromPower(sum) : null;

    /// <summary>The reliability against one sky wave alone.</summary>
    public static double ReliabilityPercent(SignalLevel wanted, SignalLevel unwanted, double relativeDb, double requiredDb) => Percent(
        wanted.MedianDb - unwanted.MedianDb - relativeDb - requiredDb, wanted, unwanted.Fading.UpperSquared, unwanted.Fading.LowerSquared);

    /// <summary>The reliability against one transmitter alone.</summary>
    public static double ReliabilityPercent(SignalLevel wanted, in UnwantedLevels unwanted, double relativeDb, double requiredDb)
    {
        if (unwanted.Ground is null)
        {
            return ReliabilityPercent(wanted, unwanted.Sky, relativeDb, requiredDb);
        }

        var ratio = new SignalToInterference(wanted);
        ratio.Add(unwanted, relativeDb);
        return ratio.ReliabilityPercent(requiredDb);
    }

    public void Add(in UnwantedLevels unwanted, double relativeDb)
    {
        Add(unwanted.Sky, relativeDb);
        if (unwanted.Ground is { } ground)
        {
            Add(ground, relativeDb);
        }
    }

    public void Add(SignalLevel unwanted, double relativeDb)
    {
        double power = Decibel.ToPower(Math.Clamp(unwanted.MedianDb + relativeDb - wanted.MedianDb, -WidestRatioDb, WidestRatioDb));
        sum += power;
        raisedSum += power * Decibel.ToPower(unwanted.Fading.UpperDb);
        loweredSum += power * Decibel.ToPower(-unwanted.Fading.LowerDb);
        steadySum += unwanted.IsSteady ? power : 0;
    }

    /// <summary>ICR: the percentage of time for which the S/I meets the requirement.</summary>
    public readonly double ReliabilityPercent(double requiredDb)
    {
        if (MedianDb is not { } medianDb)
        {
            return 100;
        }

        double upperSquared = Numeric.Square(Decibel.FromPower(raisedSum / sum))
            + Numeric.Square(WithinHourDb(SignalFading.WithinHourUpperDb));
        double lowerSquared = Numeric.Square(Decibel.FromPower(sum / loweredSum))
            + Numeric.Square(WithinHourDb(-SignalFading.WithinHourLowerDb));
        return Percent(medianDb - requiredDb, wanted, upperSquared, lowerSquared);
    }

    private static double Percent(double marginDb, SignalLevel wanted, double unwantedUpperSquared, double unwantedLowerSquared)
    {
        double upperDb = Math.Sqrt((wanted.IsSteady ? 0 : wanted.Fading.UpperSquared) + unwantedLowerSquared);
        double lowerDb = Math.Sqrt((wanted.IsSteady ? 0 : wanted.Fading.LowerSquared) + unwantedUpperSquared);
        return Reliability.Percent(marginDb, Math.Max(upperDb, LeastDecileDb), Math.Max(lowerDb, LeastDecileDb));
    }

    /// <summary>How far the sum moves when its sky waves move by so much.</summary>
    private readonly double WithinHourDb(double skywavesDb) =>
        steadySum == 0 ? skywavesDb : Decibel.FromPower(double.Lerp(Decibel.ToPower(skywavesDb), 1, steadySum / sum));
}
