using ItuPropagation.Quantities;
using ItuPropagation.Transhorizon;

namespace ItuPropagation.Commands;

/// <summary>Adds the frequency and the antennas to a trans-horizon path.</summary>
[Needs(nameof(Frequency), Unless = nameof(TerrainProfile))]
[Displaces(nameof(Diameter), nameof(TxDiameter), nameof(RxDiameter))]
public abstract class TranshorizonLinkCmdlet : TranshorizonPathCmdlet
{
    /// <summary>The frequency, from 30 MHz to 50 GHz. P.617 is meant for 200 MHz to 5 GHz, and outside that you get a warning.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), QuantityList(Unit.MHz)]
    public double[]? Frequency { get; set; }

    /// <summary>The transmitting antenna's gain over an isotropic one.</summary>
    /// <value>That of its dish, or else 0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TxGainDbi"), Quantity(Unit.Db)]
    public double? TxGain { get; set; }

    /// <summary>The receiving antenna's gain over an isotropic one.</summary>
    /// <value>That of its dish, or else 0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RxGainDbi"), Quantity(Unit.Db)]
    public double? RxGain { get; set; }

    /// <summary>The diameter of the dishes at both ends. It gives their beamwidth, and their gain where you give none, by textbook rules that are not part of P.617.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("DiameterM"), Quantity(Unit.M)]
    public double? Diameter { get; set; }

    /// <summary>The diameter of the transmitting dish, where the two differ.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TxDiameterM"), Quantity(Unit.M)]
    public double? TxDiameter { get; set; }

    /// <summary>The diameter of the receiving dish, where the two differ.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RxDiameterM"), Quantity(Unit.M)]
    public double? RxDiameter { get; set; }

    /// <summary>The aperture efficiency that relates a dish's gain to its diameter. The default is a usual figure, from memory.</summary>
    /// <value>0.55</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Quantity(Unit.None)]
    public double? DishEfficiency { get; set; }

    /// <summary>Whether the result depends on the width of the beams, and not on the gains alone.</summary>
    private protected virtual bool UsesBeamwidth => false;

    /// <summary>Does the work for each frequency. A bad one is an error, and the others go on.</summary>
    private protected void EachLink(ScatterPath path, Action<TroposcatterLink> work)
    {
        (string? txSource, string? rxSource) = ValueSource.Split(Row.Text(nameof(TroposcatterLoss.GainSource)));
        LinkAntenna tx = Antenna(EndNames.Tx, TxGain, TxDiameter, txSource, TerrainProfile?.DefaultTxGainDbi);
        LinkAntenna rx = Antenna(EndNames.Rx, RxGain, RxDiameter, rxSource, TerrainProfile?.DefaultRxGainDbi);
        WarnOfUnusedDishes(tx, rx);
        double[]? frequenciesMHz = Frequency ?? (TerrainProfile?.DefaultFrequencyMHz is { } fromFile ? [fromFile] : null);
        Each(Require(frequenciesMHz, nameof(Frequency)), frequencyMHz => work(new TroposcatterLink(path, frequencyMHz, tx, rx, DishEfficiency ?? Dish.DefaultEfficiency)));
    }

    /// <summary>A gain wins over a diameter, unless the diameter alone was typed or the piped gain had come from it.</summary>
    private LinkAntenna Antenna(EndNames names, double? gainDbi, double? ownDiameterM, string? pipedSource, double? profileGainDbi)
    {
        double? diameterM = ownDiameterM ?? Diameter;
        bool isNewDish = IsTyped(names.Diameter) || IsTyped(nameof(Diameter));
        bool fromDish = diameterM is not null && !IsTyped(names.Gain) && (gainDbi is null || isNewDish || pipedSource == ValueSource.Dish);
        return new LinkAntenna(fromDish ? null : gainDbi ?? profileGainDbi, diameterM);
    }

    private void WarnOfUnusedDishes(LinkAntenna tx, LinkAntenna rx)
    {
        const string GainGiven = "on the loss, since the gain is given";
        bool txFromDish = tx.GainSource == ValueSource.Dish, rxFromDish = rx.GainSource == ValueSource.Dish;
        if (IsTyped(nameof(TxDiameter)) && IsTyped(nameof(RxDiameter)))
        {
            WarnUnused("beside -TxDiameter and -RxDiameter", nameof(Diameter));
        }

        if (UsesBeamwidth)
        {
            return;
        }

        WarnUnused(GainGiven, txFromDish ? [] : [nameof(TxDiameter)]);
        WarnUnused(GainGiven, rxFromDish ? [] : [nameof(RxDiameter)]);
        WarnUnused("on the loss, since no gain comes from a dish", txFromDish || rxFromDish ? [] : [nameof(Diameter), nameof(DishEfficiency)]);
    }
}
