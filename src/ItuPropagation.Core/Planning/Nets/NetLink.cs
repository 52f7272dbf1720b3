using ItuPropagation.Geodesy;
using ItuPropagation.Noise;
using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>A circuit of a net: what it needs, when, and which channels it may have.</summary>
/// <param name="Index">Its place among the links as they were given. The blocks of hours of one link share it.</param>
/// <param name="Name">What results call it.</param>
/// <param name="Circuit">The two ends.</param>
/// <param name="Receiver">The S/N that it needs.</param>
internal sealed record NetLink(int Index, string Name, HfCircuit Circuit, HfReceiver Receiver)
{
    /// <summary>These are our choice.</summary>
    public const double DefaultTargetPercent = 90, DefaultCoSiteSeparationKHz = 50, DefaultCoSiteDistanceKm = 1;

    public required double[] SunspotNumbers { get; init; }

    public required int[] Months { get; init; }

    public required int[] UtcHours { get; init; }

    public required string DataSource { get; init; }

    /// <summary>The pool, in rising order.</summary>
    public double[] ChannelsMHz { get; init; } = [];

    public double TargetPercent { get; init; } = DefaultTargetPercent;

    public HfCriterion Criterion { get; init; }

    /// <summary>The stations' names, if the link was made from a list of them.</summary>
    public string? FromName { get; init; }

    public string? ToName { get; init; }

    /// <summary>Whether the way back has to work on the same channel. <see cref="Conversations"/> finds that way.</summary>
    public bool IsTwoWay { get; init; }

    /// <summary>The far end's power and the near end's noise. Where they are null, the way back has this link's own.</summary>
    public double? ReturnPowerW { get; init; }

    public ManMadeNoise? ReturnNoise { get; init; }

    /// <summary>For a link from a point of a route: how far along it is, and the exact time.</summary>
    public (double Km, string? TimeUtc)? RoutePoint { get; init; }

    /// <summary>The way back of a conversation.</summary>
    public NetLink? Back { get; init; }

    /// <summary>Whether the way back was given as a link of its own, and so has a row of its own in a plan.</summary>
    public bool ListsBack { get; init; }

    /// <summary>The directions that have to work.</summary>
    public NetLink[] Ways => Back is null ? [this] : [this, Back];

    /// <summary>The date on which its hours begin; null for a month with no date.</summary>
    public string? Date => Circuit.Period?.TimeUtc(UtcHours[0])?.Split('T')[0];

    /// <summary>The hours of all its rows in a plan.</summary>
    public int PlanHours => (ListsBack ? 2 : 1) * UtcHours.Length;

    public Modulation Modulation { get; init; } = Modulation.Ssb;

    public double? FixedMHz { get; init; }

    public double[] BarredMHz { get; init; } = [];

    public double CoSiteSeparationKHz { get; init; } = DefaultCoSiteSeparationKHz;

    public double CoSiteDistanceKm { get; init; } = DefaultCoSiteDistanceKm;

    /// <summary>Every case in which it has to work, in the order that the engine does quickest.</summary>
    public IEnumerable<(double SunspotNumber, int Month, int UtcHour)> Cases =>
        from sunspotNumber in SunspotNumbers from month in Months from utcHour in UtcHours select (sunspotNumber, month, utcHour);

    public int CaseCount => SunspotNumbers.Length * Months.Length * UtcHours.Length;

    /// <summary>The name with the hours, which tells the blocks of one link apart.</summary>
    public string Label => $"{Name} ({ListText.OfRuns(UtcHours)} UTC)";

    public bool IsOnAir(int month, int utcHour) => UtcHours.Contains(utcHour) && Months.Contains(month);

    public bool SharesTimeWith(NetLink other) => UtcHours.AsSpan().ContainsAny(other.UtcHours) && Months.AsSpan().ContainsAny(other.Months);

    /// <summary>Whether a barred frequency lies within the channel.</summary>
    public bool Bars(double frequencyMHz) => Array.Exists(BarredMHz, barredMHz => ProtectionRatios.OffsetKHz(barredMHz, frequencyMHz) < Modulation.WidthKHz / 2);

    /// <summary>The least offset from another link: their separation if the transmitter of either shares a site with an end of the other, else 0.</summary>
    public double SeparationKHz(NetLink other)
    {
        double withinKm = Math.Max(CoSiteDistanceKm, other.CoSiteDistanceKm);
        bool Near(Position first, Position second) =>
            double.DegreesToRadians(Math.Abs(first.LatitudeDeg - second.LatitudeDeg)) * Earth.RadiusKm <= withinKm && GreatCircle.Between(first, second).LengthKm <= withinKm;

        bool eitherAnswers = Back is not null || other.Back is not null;
        bool sharesSite = Near(Circuit.From, other.Circuit.From)
            || Near(Circuit.From, other.Circuit.To)
            || Near(Circuit.To, other.Circuit.From)
            || (eitherAnswers && Near(Circuit.To, other.Circuit.To));
        return sharesSite ? Math.Max(CoSiteSeparationKHz, other.CoSiteSeparationKHz) : 0;
    }
}
