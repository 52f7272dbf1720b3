using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Skywave;

namespace ItuPropagation.Today;

/// <summary>The soundings of one station: which of them can be believed, and what they say of a later time.</summary>
internal sealed class StationRecord
{
    // The limits of the screening are our choice.
    private const double LeastConfidence = 50, GreatestFoF2MHz = 25;

    /// <summary>A reading this many times its background, or this share of it, needs another to bear it out.</summary>
    private const double DoubtfulHigh = 2, DoubtfulLow = 0.4;

    /// <summary>Two readings agree if their ratios to the background differ by less than this factor.</summary>
    private const double Agreement = 1.4;

    private const double WitnessHours = 3, SpikeHours = 0.75, LeastSkill = 0.001;

    private readonly IonosondeSounding[] soundings;
    private readonly Site site;
    private readonly Dictionary<DateTime, DatedColumn> days = [];
    private readonly Dictionary<int, (double FoF2, double MufFactor)> residuals = [];
    private (HfData? Data, HfMethod? Method, double SunspotNumber) background;

    public StationRecord(IGrouping<Position, IonosondeSounding> given)
    {
        Place = given.Key;
        site = new Site(Direction.Of(Place));
        soundings = [.. given.OrderBy(sounding => sounding.Instant)];
    }

    public Position Place { get; }

    /// <summary>The estimate from the soundings up to a time, or null if none of them serves.</summary>
    public StationEstimate? EstimateFor(SoundingHour hour, DateTime knownUtc)
    {
        UseBackground(hour.Day);
        int last = LastUpTo(knownUtc);
        if (last < 0)
        {
            hour.Rejections.Add(Rejection.Of(soundings[0], RejectionKind.Later, "later than the time predicted"));
            return null;
        }

        if (IsStale(last, hour.AskedUtc))
        {
            hour.Rejections.Add(Rejection.Of(soundings[last], RejectionKind.Stale, "stale"));
            return null;
        }

        List<int> sound = Screen(last, hour.Rejections);
        return sound.Count == 0 || IsStale(sound[0], hour.AskedUtc) ? null : Estimate(sound, hour);
    }

    private static bool Agree(double first, double second) => Math.Abs(first - second) < Math.Log(Agreement);

    private bool IsStale(int index, DateTime timeUtc) => (timeUtc - soundings[index].Instant).TotalHours >= Persistence.StaleHours;

    private StationEstimate Estimate(List<int> sound, SoundingHour hour)
    {
        IonosondeSounding newest = soundings[sound[0]];
        DatedColumn column = DayOf(hour.HourUtc);
        double stormThen = hour.StormAt(newest.Instant)?.Factor(column.MagneticLatitudeDeg) ?? 1;
        List<Residual> ofFoF2 = sound.ConvertAll(index => new Residual(soundings[index].Instant, ResidualsOf(index).FoF2));
        Departure foF2 = Persistence.Forecast(ofFoF2, hour.AskedUtc, Math.Log(stormThen));

        double? mufFactor = null;
        List<Residual> ofFactor = sound.FindAll(index => soundings[index].HasSoundMufFactor)
            .ConvertAll(index => new Residual(soundings[index].Instant, ResidualsOf(index).MufFactor));
        if (ofFactor.Count > 0)
        {
            double ratio = Math.Exp(Persistence.Forecast(ofFactor, hour.AskedUtc, 0).Expected);
            mufFactor = Math.Round(column.MufFactor(hour.HourUtc.Hour) * ratio, StationEstimate.Decimals);
        }

        double foF2MHz = Math.Round(hour.BackgroundMHz(column) * Math.Exp(foF2.Expected), StationEstimate.Decimals);
        double skill = Math.Round(Math.Max(foF2.Skill, LeastSkill), StationEstimate.Decimals);
        double ageHours = Math.Round((hour.AskedUtc - newest.Instant).TotalHours, 2);
        return new StationEstimate(Place, foF2MHz, mufFactor, skill, ageHours) { Newest = newest };
    }

    /// <summary>The soundings of the last 15 days known that can be believed, newest first. Faults of the last day are reported.</summary>
    private List<int> Screen(int last, List<Rejection> rejections)
    {
        DateTime lastUtc = soundings[last].Instant;
        var sound = new List<int>();
        for (int index = last; index >= 0 && soundings[index].Instant > lastUtc - Persistence.History; index--)
        {
            IonosondeSounding sounding = soundings[index];
            string? fault = OwnFault(sounding) ?? FaultAmongOthers(index, last);
            if (fault is null)
            {
                sound.Add(index);
                fault = sounding is { M3000F2: not null, HasSoundMufFactor: false }
                    ? InvariantText.Of($"only its impossible M(3000)F2 of {sounding.M3000F2:0.##}")
                    : null;
            }

            if (fault is not null && sounding.Instant > lastUtc.AddDays(-1))
            {
                rejections.Add(Rejection.Of(sounding, RejectionKind.Wrong, fault));
            }
        }

        return sound;
    }

    private static string? OwnFault(IonosondeSounding sounding)
    {
        if (sounding.Confidence < LeastConfidence)
        {
            return InvariantText.Of($"confidence {sounding.Confidence} is below {LeastConfidence}");
        }

        bool isPossible = sounding.FoF2MHz is >= DatedColumn.LeastFoF2MHz and <= GreatestFoF2MHz;
        return isPossible ? null : InvariantText.Of($"foF2 of {sounding.FoF2MHz} MHz is impossible");
    }

    /// <summary>A storm takes foF2 far from its background and keeps it there, but a fault of scaling comes alone.</summary>
    private string? FaultAmongOthers(int index, int last)
    {
        double residual = ResidualsOf(index).FoF2;
        bool isDoubtful = residual > Math.Log(DoubtfulHigh) || residual < Math.Log(DoubtfulLow);
        if (isDoubtful && Witnesses(index, last, WitnessHours).Agreeing == 0)
        {
            return InvariantText.Of($"foF2 is {Math.Exp(residual):0.0#} times what is expected");
        }

        bool isSpike = Witnesses(index, last, SpikeHours) is (Agreeing: 0, Count: >= 2);
        return isSpike ? InvariantText.Of($"foF2 of {soundings[index].FoF2MHz} MHz jumps from those around it") : null;
    }

    /// <summary>Looks at the other soundings within some hours of one, until it finds one that agrees.</summary>
    private (int Agreeing, int Count) Witnesses(int index, int last, double withinHours)
    {
        int count = 0;
        foreach (int step in (ReadOnlySpan<int>)[-1, 1])
        {
            for (int other = index + step; other >= 0 && other <= last; other += step)
            {
                double apartHours = (soundings[other].Instant - soundings[index].Instant).Duration().TotalHours;
                if (apartHours > withinHours)
                {
                    break;
                }

                if (apartHours == 0 || OwnFault(soundings[other]) is not null)
                {
                    continue;
                }

                count++;
                if (Agree(ResidualsOf(index).FoF2, ResidualsOf(other).FoF2))
                {
                    return (1, count);
                }
            }
        }

        return (0, count);
    }

    private int LastUpTo(DateTime timeUtc)
    {
        int low = 0;
        int high = soundings.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = soundings[middle].Instant <= timeUtc ? (middle + 1, high) : (low, middle);
        }

        return low - 1;
    }

    /// <summary>Against the quiet day at the sounding's own date and minute.</summary>
    private (double FoF2, double MufFactor) ResidualsOf(int index)
    {
        if (!residuals.TryGetValue(index, out (double FoF2, double MufFactor) found))
        {
            IonosondeSounding sounding = soundings[index];
            DatedColumn column = DayOf(sounding.Instant);
            double[] harmonics = DailySeries.HarmonicsOfHour(sounding.Instant.TimeOfDay.TotalHours);
            double quietMHz = Math.Max(Lanes.Dot(column.QuietFoF2.Terms, harmonics), DatedColumn.LeastFoF2MHz);
            double quietFactor = Lanes.Dot(column.QuietMufFactor.Terms, harmonics);
            found = (Math.Log(sounding.FoF2MHz / quietMHz), Math.Log((sounding.M3000F2 ?? quietFactor) / quietFactor));
            residuals[index] = found;
        }

        return found;
    }

    private DatedColumn DayOf(DateTime timeUtc)
    {
        if (!days.TryGetValue(timeUtc.Date, out DatedColumn? column))
        {
            var day = new DatedIonosphere(background.Data!, background.Method!, timeUtc.Date, background.SunspotNumber);
            column = (DatedColumn)day.F2Above(site);
            days[timeUtc.Date] = column;
        }

        return column;
    }

    private void UseBackground(DatedIonosphere day)
    {
        if (background != (day.Data, day.Method, day.SunspotNumber))
        {
            background = (day.Data, day.Method, day.SunspotNumber);
            days.Clear();
            residuals.Clear();
        }
    }
}
