using ItuPropagation.Geodesy;
using ItuPropagation.Quantities;
using ItuPropagation.Transhorizon;

namespace ItuPropagation.Commands;

/// <summary>Gets the loss over a terrain profile by diffraction, ducting and troposcatter, their total, and the mechanism that dominates.</summary>
/// <remarks>
/// <para>
/// Scatter follows ITU-R P.617. For diffraction (section 2) and ducting (section 3.3) that text points elsewhere; they, the gas
/// absorption and the total follow ITU-R P.2001, second-hand from its reference program. Format-List shows the knife-edge, Bullington and
/// spherical-Earth terms, and those of the duct.
/// </para>
/// <para>
/// The total is not P.2001's: it has no rain, surface multipath or sporadic E, and holds diffraction at its median. Where
/// diffraction dominates, it is therefore optimistic at high percentages, and warns; a smaller -KFactor shows how much.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// $hills = 0..180 | ForEach-Object { "$_ $(100 + 60 * [Math]::Cos($_ / 9.5))" }
/// Get-TranshorizonLoss -TerrainProfile $hills -TxHeight 30 -RxHeight 20 -Frequency 2GHz -Climate 6 -Latitude 52 -Percent 0.01, 1, 50, 99
/// </code>
/// A duct carries the signal for a small part of the year, and scatter for the rest.
/// </example>
/// <example>
/// <code>Get-TranshorizonLoss -TerrainProfile '0 100; 8 180; 17 90' -TxHeight 10 -RxHeight 10 -Frequency 150, 450 -DiffractionOnly</code>
/// Diffraction over one ridge, which needs no climate.
/// </example>
/// <seealso cref="ImportTerrainProfileCommand"/>
/// <seealso cref="GetTroposcatterLossCommand"/>
[Cmdlet(VerbsCommon.Get, "TranshorizonLoss"), OutputType(typeof(TranshorizonLoss))]
[Needs(nameof(TerrainProfile), Remedy = "Pipe in Import-TerrainProfile. Get-TroposcatterLoss works without one.")]
public sealed class GetTranshorizonLossCommand : TranshorizonLossCmdlet, IMechanismParameters
{
    /// <summary>The polarization, which moves the spherical-Earth diffraction at low frequencies.</summary>
    /// <value>Vertical</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(MechanismSettings), nameof(MechanismSettings.Polarizations))]
    public string? Polarization { get; set; }

    /// <summary>The latitude of the middle of the path, on which ducting depends. Where it is unknown, ducting is left out, with a warning.</summary>
    /// <value>From the positions</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("MidLatitudeDeg"), Quantity(Unit.Deg)]
    public double? Latitude { get; set; }

    /// <summary>The density of water vapour at the ground, in g/m³. The default is our choice.</summary>
    /// <value>7.5</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("VapourDensityGm3"), Quantity(Unit.None)]
    public double? VapourDensity { get; set; }

    /// <summary>Adds gas absorption to the total. It is always shown, but left out by our choice, since the fit of the scatter formulas presumably contains it.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Flag]
    public SwitchParameter IncludeGas { get; set; }

    /// <summary>Gives the median loss by diffraction alone. This needs no climate, and takes a line-of-sight path too.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Flag]
    public SwitchParameter DiffractionOnly { get; set; }

    private protected override void Process()
    {
        TerrainPath terrain = Terrain(TerrainProfile!);
        ScatterPath path = PathOver(terrain);
        MechanismSettings settings = SettingsOf(this, path);
        if (DiffractionOnly)
        {
            WarnUnused(
                "with -DiffractionOnly",
                [nameof(Percent), nameof(WorstMonth), nameof(Climate), nameof(SeaLevelRefractivity), nameof(RefractivityGradient), nameof(Method), nameof(Latitude)]);
            EachLink(path, link => Emit(new TranshorizonLoss(new Mechanisms(terrain, link, null, settings), new TimeShare(50, worstMonth: false))));
            return;
        }

        path.RequireScatter();
        ScatterMethod method = ChosenMethod(WorstMonth);
        Atmosphere atmosphere = AtmosphereOf(path, method, WorstMonth);
        EachLink(path, link =>
        {
            var mechanisms = new Mechanisms(terrain, link, new ScatterPrediction(link, method, atmosphere), settings);
            LinkCautions.OfRange(link, WarnOnce);
            WarnOfDuctingInputs(terrain.Profile, settings);
            EachTime(WorstMonth, time => Write(new TranshorizonLoss(mechanisms, time)));
        });
    }

    private void Write(TranshorizonLoss loss)
    {
        if (loss.DominantMechanism == MechanismLosses.Diffraction && (loss.Percent != 50 || loss.WorstMonth))
        {
            LinkCautions.OfSteadyDiffraction("A smaller -KFactor shows sub-refraction.", WarnOnce);
        }

        Emit(loss);
    }
}
