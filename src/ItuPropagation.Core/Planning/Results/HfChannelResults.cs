using ItuPropagation.Skywave;
using ItuPropagation.Today;

namespace ItuPropagation.Planning;

/// <summary>A link on one channel in one hour. The figures of a two-way link are those of its weaker direction.</summary>
public abstract record HfLinkHourResult : HfLinkResult
{
    private readonly ChannelQuality? quality;
    private readonly MufStatistics mufs;

    private protected HfLinkHourResult(LinkDay day, int hour, int? channel)
        : base(day.Link)
    {
        (SunspotNumber, Month, UtcHour, mufs) = (day.SunspotNumber, day.Month, day.Link.UtcHours[hour], day.Mufs[hour]);
        if (channel is { } i)
        {
            (FrequencyMHz, quality) = (day.Link.ChannelsMHz[i], day.Quality[hour][i]);
        }
    }

    /// <summary>R12.</summary>
    public double SunspotNumber { get; }

    /// <summary>The month, 1 to 12.</summary>
    public int Month { get; }

    /// <summary>The hour, 0 to 23 UTC.</summary>
    public int UtcHour { get; }

    /// <summary>The date and hour, as in 2026-07-01T17:00:00Z; null for a month with no date.</summary>
    public string? TimeUtc => Link.RoutePoint?.TimeUtc ?? Link.Circuit.Period?.TimeUtc(UtcHour);

    /// <summary>The channel; null if the link may use none of a net's set.</summary>
    public double? FrequencyMHz { get; }

    /// <summary>Our figure for whether it will work: the sky wave within the operational MUF, or the ground wave.</summary>
    public double? UsablePercent => quality?.UsablePercent;

    /// <summary>Sky or Ground: the wave that gives that figure; null if it is 0.</summary>
    public string? UsableWave => HfOutlook.NameOf(quality?.Wave ?? HfWave.None);

    /// <summary>The median S/N of the wave that the criterion goes by; null above the HPF with no ground wave.</summary>
    public double? WaveSnrDb => quality?.Merit.SnrDb is { } snrDb && double.IsFinite(snrDb) ? snrDb : null;

    /// <summary>P.533's basic circuit reliability.</summary>
    public double? ReliabilityPercent => quality?.ReliabilityPercent;

    /// <summary>P.533's median S/N.</summary>
    public double? SnrDb => quality?.SnrDb;

    /// <summary>The path's optimum working frequency.</summary>
    public double FotMHz => mufs.FotMHz;

    /// <summary>Its operational MUF.</summary>
    public double OperationalMufMHz => mufs.OperationalMHz;

    /// <summary>Its highest probable frequency.</summary>
    public double HpfMHz => mufs.HighestProbableMHz;

    /// <summary>Whether the criterion's figure reaches what is required.</summary>
    public bool IsMet => quality?.Percent >= RequiredReliabilityPercent;

    internal MufStatistics Mufs => mufs;

    private protected override DailyEcho? Daily => Link.Circuit.Period?.Daily?.At(UtcHour, SunspotNumber).Echo;
}

/// <summary>One of the best stations and channels of an hour.</summary>
public sealed record HfChannelRank : HfLinkHourResult
{
    internal HfChannelRank(ChannelChoice choice)
        : base(choice.Day, choice.Hour, choice.Channel)
    {
    }

    /// <summary>1 for the best.</summary>
    public int Ranking { get; internal init; }
}

/// <summary>One line of an hour-by-hour table.</summary>
public sealed record HfChannelHour : HfLinkHourResult
{
    internal HfChannelHour(LinkDay day, int hour, int? channel)
        : base(day, hour, channel)
    {
    }

    /// <summary>Whether the station or the channel differs from that of the hour before.</summary>
    public bool IsChange { get; internal init; }
}

/// <summary>One of the best stations and channels for a window of hours on one frequency.</summary>
public sealed record HfWindowRank : HfLinkResult
{
    internal HfWindowRank(LinkDay day, int channel)
        : base(day.Link)
    {
        ChannelQuality[] hours = Array.ConvertAll(day.Quality, channels => channels[channel]);
        (SunspotNumber, Month, FrequencyMHz) = (day.SunspotNumber, day.Month, day.Link.ChannelsMHz[channel]);
        HoursMet = hours.Count(hour => hour.Percent >= day.Link.TargetPercent);
        MeanMerit = new HfMerit(hours.Average(hour => hour.Percent), hours.Average(hour => hour.Merit.SnrDb));
        MeanUsablePercent = hours.Average(hour => hour.UsablePercent);
        MeanReliabilityPercent = hours.Average(hour => hour.ReliabilityPercent);
        MeanSnrDb = hours.Average(hour => hour.SnrDb);
        WorstUsablePercent = hours.Min(hour => hour.UsablePercent);
        WorstReliabilityPercent = hours.Min(hour => hour.ReliabilityPercent);
        WorstUtcHour = day.Link.UtcHours[Enumerable.Range(0, hours.Length).MinBy(hour => hours[hour].Percent)];
    }

    /// <summary>1 for the best.</summary>
    public int Ranking { get; internal init; }

    /// <summary>R12.</summary>
    public double SunspotNumber { get; }

    /// <summary>The month, 1 to 12.</summary>
    public int Month { get; }

    /// <summary>The window, as a list.</summary>
    public string UtcHours => ListText.OfRuns(Link.UtcHours);

    /// <summary>The channel.</summary>
    public double FrequencyMHz { get; }

    /// <summary>The length of the window.</summary>
    public int HourCount => Link.UtcHours.Length;

    /// <summary>The hours that reach the required reliability.</summary>
    public int HoursMet { get; }

    /// <summary>The mean of our usable percentage over the window.</summary>
    public double MeanUsablePercent { get; }

    /// <summary>Its least value.</summary>
    public double WorstUsablePercent { get; }

    /// <summary>The mean of P.533's reliability over the window.</summary>
    public double MeanReliabilityPercent { get; }

    /// <summary>The mean of the hours' median S/N.</summary>
    public double MeanSnrDb { get; }

    /// <summary>The least of P.533's reliabilities.</summary>
    public double WorstReliabilityPercent { get; }

    /// <summary>The worst hour by the criterion.</summary>
    public int WorstUtcHour { get; }

    internal HfMerit MeanMerit { get; }
}
