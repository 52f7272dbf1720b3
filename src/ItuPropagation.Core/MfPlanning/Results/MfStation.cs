namespace ItuPropagation.MfPlanning;

/// <summary>One row of a regulator's list: an LF or MF station, as it works in one period.</summary>
public sealed record MfStation
{
    internal MfStation()
    {
    }

    /// <summary>The call sign, or the programme with its site.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The position.</summary>
    public string From { get; internal init; } = "";

    /// <summary>The frequency.</summary>
    public double FrequencyMHz { get; internal init; }

    /// <summary>The FCC's power into the antenna, or Ofcom's e.m.r.p. in use.</summary>
    public double PowerW { get; internal init; }

    /// <summary>When the row applies: Day, Night, Always or CriticalHours.</summary>
    public string Period { get; internal init; } = "";

    /// <summary>The FCC's class, A to D.</summary>
    public string? Class { get; internal init; }

    /// <summary>
    /// The programme, where several transmitters carry it on this frequency. They are taken to be synchronized.
    /// </summary>
    public string? Network { get; internal init; }

    /// <summary>The pattern, if the file has one.</summary>
    public string? TxAntenna { get; internal init; }

    /// <summary>
    /// The aerial's height. The planning cmdlets take its vertical pattern, but no gain: that is in the
    /// e.m.r.p.
    /// </summary>
    public double? AerialHeightM { get; internal init; }

    /// <summary>Whether the station is directional in this period.</summary>
    public bool IsDirectional { get; internal init; }

    /// <summary>
    /// Whether it is directional, but the file lacks its pattern. Predictions then take it to radiate evenly.
    /// </summary>
    public bool IsPatternMissing { get; internal init; }

    /// <summary>
    /// The FCC's status: LIC for a licence, CP for a construction permit or a foreign notification.
    /// </summary>
    public string? Status { get; internal init; }

    /// <summary>
    /// Whether it is a planned change of a station that has a licence too. Such a row is no neighbour.
    /// </summary>
    public bool IsPending { get; internal init; }

    /// <summary>The town or area that it is licensed for.</summary>
    public string? Community { get; internal init; }

    /// <summary>The name of the site.</summary>
    public string? SiteName { get; internal init; }

    /// <summary>The licensee, or the programme.</summary>
    public string? Licensee { get; internal init; }

    /// <summary>The FCC's number of the facility, or Ofcom's of the licence.</summary>
    public string? Facility { get; internal init; }
}
