using ItuPropagation.Groundwave;

namespace ItuPropagation.Commands;

/// <summary>An LF or MF cmdlet that follows a ground wave into a building or a street.</summary>
public abstract class BuildingCmdlet : PipelineCmdlet
{
    /// <summary>
    /// Puts the receiver indoors, as in Get-GroundwaveField. That the sky wave has the same loss is our assumption. A piped field
    /// follows a change here; a level that you type is taken to have the loss already.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Flag]
    public SwitchParameter Indoor { get; set; }

    /// <summary>The width of the street at the receiver, as in Get-GroundwaveField. It acts on both waves.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(Surroundings), nameof(Surroundings.Streets))]
    public string? Street { get; set; }

    /// <summary>The row of the handbook's Table 4, by city and kHz. The default is our choice.</summary>
    /// <value>The row nearest in frequency</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(Surroundings), nameof(Surroundings.Surveys))]
    public string? StreetSurvey { get; set; }

    /// <summary>A structure over the receiver, as in Get-GroundwaveField. It acts on both waves.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(Surroundings), nameof(Surroundings.Structures))]
    public string? Structure { get; set; }

    private protected static string[] BuildingParameters { get; } = [nameof(Indoor), nameof(Street), nameof(StreetSurvey), nameof(Structure)];

    /// <summary>What lies around the receiver, with the share of places that a piped ground wave is for.</summary>
    private protected Surroundings Around => AtPipedPlaces(Surroundings.OfBuildings(Indoor, Street, StreetSurvey, Structure));

    /// <summary>What typed buildings change in a piped wave, whose loss is a function of its surroundings.</summary>
    private protected double BuildingChangeDb(Func<Surroundings, double> lossDb)
    {
        if (!Array.Exists(BuildingParameters, IsTyped))
        {
            return 0;
        }

        return lossDb(AtPipedPlaces(PipedField.Buildings(Row))) - lossDb(Around);
    }

    private Surroundings AtPipedPlaces(Surroundings around)
    {
        if (IsTyped("Groundwave") || PipedField.LocationPercent(Row) is not { } places)
        {
            return around;
        }

        return around with { LocationPercent = places, LocationSigmaDb = Row.Number("LocationSigmaDb", Quantities.Unit.Db) };
    }
}
