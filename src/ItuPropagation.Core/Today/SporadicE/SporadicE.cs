using ItuPropagation.Geodesy;

namespace ItuPropagation.Today;

/// <summary>Sporadic E over a place, or along a path, in one hour of a month.</summary>
public sealed record SporadicE
{
    private readonly SporadicELayer middle, quarters;
    private readonly SporadicELink? link;

    /// <param name="middle">The layer over the place, or at mid-path.</param>
    /// <param name="quarters">The weaker of those at the quarter points.</param>
    /// <param name="link">The signal, if there is one.</param>
    internal SporadicE(SporadicELayer middle, SporadicELayer quarters, SporadicELink? link)
    {
        this.middle = middle;
        this.quarters = quarters;
        this.link = link;
    }

    /// <summary>The place; null for a path.</summary>
    public string? Position => Place?.ToString();

    /// <summary>The transmitter.</summary>
    public string? From => Ends?.From.ToString();

    /// <summary>The receiver.</summary>
    public string? To => Ends?.To.ToString();

    /// <summary>The length of the path.</summary>
    public double? DistanceKm { get; internal init; }

    /// <summary>The date and hour, as in 2026-07-01T17:00:00Z; null for a month with no date.</summary>
    public string? TimeUtc { get; internal init; }

    /// <summary>The month; null, like the next three, if foEs was given.</summary>
    public int? Month { get; internal init; }

    /// <summary>The hour, 0 to 23 UTC.</summary>
    public int? UtcHour { get; internal init; }

    /// <summary>R12.</summary>
    public double? SunspotNumber { get; internal init; }

    /// <summary>Where R12 came from: Given, BuiltIn for the estimate, or a publisher's file.</summary>
    public string? SunspotSource { get; internal init; }

    /// <summary>The median foEs over the place or mid-path. Where there is no sporadic E, the maps give foE.</summary>
    public double FoEsMHz => middle.MedianMHz;

    /// <summary>The foEs exceeded on 90% of days; null if foEs was given.</summary>
    public double? FoEsLowerDecileMHz => IsMapped ? middle.LowerDecileMHz : null;

    /// <summary>The foEs exceeded on 10% of days.</summary>
    public double? FoEsUpperDecileMHz => IsMapped ? middle.UpperDecileMHz : null;

    /// <summary>The frequency; null, like all that follows from it, if none was given.</summary>
    public double? FrequencyMHz => link?.FrequencyMHz;

    /// <summary>The transmitter's power.</summary>
    public double? PowerW => link?.PowerW;

    /// <summary>The transmitting antenna's gain towards the layer.</summary>
    public double? TxGainDbi => link?.TxGainDbi;

    /// <summary>The field that counts as an opening.</summary>
    public double? OpeningFieldDbuVm => link?.OpeningFieldDbuVm;

    /// <summary>The median basic loss of one hop.</summary>
    public double? OneHopLossDb => link?.LossDb(1, middle.MedianMHz);

    /// <summary>The same for two hops.</summary>
    public double? TwoHopLossDb => link?.LossDb(2, quarters.MedianMHz);

    /// <summary>The median basic loss of both together.</summary>
    public double? BasicLossDb => link?.SourceDbuVm - FieldStrengthDbuVm;

    /// <summary>The median field. Far below 0 it only means that there is no signal.</summary>
    public double? FieldStrengthDbuVm => link?.FieldDbuVm(middle.MedianMHz, quarters.MedianMHz);

    /// <summary>The field exceeded on 10% of days.</summary>
    public double? UpperDecileFieldDbuVm => IsMapped ? link?.FieldDbuVm(middle.UpperDecileMHz, quarters.UpperDecileMHz) : null;

    /// <summary>The number of hops, 1 or 2, that is the likelier to open; null if neither can.</summary>
    public int? Hops => link is null ? null : LikelierHops(link);

    /// <summary>The foEs at which those hops give the field of an opening.</summary>
    public double? NeededFoEsMHz => Hops is { } hops ? link!.NeededFoEsMHz(hops) : null;

    /// <summary>The percentage of days with an opening in this hour; null if foEs was given.</summary>
    public double? OpeningPercent =>
        IsMapped && link is not null ? Math.Max(link.OpeningPercent(1, middle), link.OpeningPercent(2, quarters)) : null;

    /// <summary>The method of the loss.</summary>
    public string Method { get; } = "P2001-4";

    /// <summary>Itu for the official maps, or Given.</summary>
    public string DataSource => IsMapped ? "Itu" : "Given";

    internal Position? Place { get; init; }

    internal (Position From, Position To)? Ends { get; init; }

    private bool IsMapped => Month is not null;

    private int? LikelierHops(SporadicELink signal)
    {
        double? oneMHz = signal.NeededFoEsMHz(1);
        double? twoMHz = signal.NeededFoEsMHz(2);
        if (twoMHz is null)
        {
            return oneMHz is null ? null : 1;
        }

        bool isOneLikelier = IsMapped ? signal.OpeningPercent(1, middle) >= signal.OpeningPercent(2, quarters) : oneMHz <= twoMHz;
        return oneMHz is not null && isOneLikelier ? 1 : 2;
    }
}
