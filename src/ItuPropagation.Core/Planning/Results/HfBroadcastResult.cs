using ItuPropagation.Ionosphere;
using ItuPropagation.Today;

namespace ItuPropagation.Planning;

/// <summary>What every result for a broadcasting requirement echoes.</summary>
public abstract record HfBroadcastResult : IonosphereResult
{
    private readonly BroadcastModel? model;

    private protected HfBroadcastResult(HfRequirement requirement, BroadcastModel? model) => (Requirement, this.model) = (requirement, model);

    /// <summary>The requirement's number, or else its line.</summary>
    public string Id => Requirement.Label;

    /// <summary>Its broadcaster.</summary>
    public string? Broadcaster => Requirement.Broadcaster;

    /// <summary>Its site.</summary>
    public string SiteCode => Requirement.SiteCode;

    /// <summary>Its first minute on the air.</summary>
    public string StartUtc => Requirement.StartUtc;

    /// <summary>Its first minute off the air.</summary>
    public string StopUtc => Requirement.StopUtc;

    /// <summary>Its target.</summary>
    public string Zones => Requirement.Zones;

    /// <summary>Whether its antenna is an approximation.</summary>
    public bool IsAntennaApproximate => Requirement.IsAntennaApproximate;

    /// <summary>The month, or of several that are ranked together the worst; null, like the next four, if nothing was predicted.</summary>
    public int? Month => model?.Month;

    /// <summary>R12.</summary>
    public double? SunspotNumber => model?.SunspotNumber;

    /// <summary>The least field that counts as service.</summary>
    public double? MinimumFieldStrengthDbuVm => model?.MinimumFieldDbuVm;

    /// <summary>The method.</summary>
    public string? Method => model?.Rules.Name;

    /// <summary>Itu for the official maps, BuiltIn for the fit to them.</summary>
    public string? DataSource => model?.Run.Data.Source;

    /// <summary>Where R12 came from: Given, BuiltIn for the estimate, or a publisher's file.</summary>
    public string? SunspotSource => model?.SunspotSource;

    /// <summary>The date and time of each hour of a daily ionosphere; null for a monthly one.</summary>
    public string? DailyTimesUtc => Daily?.TimesUtc;

    internal HfRequirement Requirement { get; }

    private protected override DailyEcho? Daily => model?.Period?.Daily?.EchoOver(model.Period.UtcHours);
}
