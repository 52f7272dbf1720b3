namespace ItuPropagation.Transhorizon;

/// <summary>The basic loss by each mechanism at one percentage of the time. One that does not count is null.</summary>
internal readonly record struct MechanismLosses(double? DiffractionDb, double? DuctingDb, double? ScatterDb)
{
    public const string Diffraction = "Diffraction", Ducting = "Ducting", Scatter = "Scatter";

    /// <summary>Diffraction and ducting together.</summary>
    public double? SteadyDb =>
        (DiffractionDb, DuctingDb) is ({ } diffraction, { } ducting) ? LossSum.PowerDb(diffraction, ducting) : DiffractionDb;

    /// <summary>All together, as P.2001 joins them. It is never more than the least of them.</summary>
    public double TotalDb =>
        (SteadyDb, ScatterDb) is ({ } steady, { } scatter) ? LossSum.BlendDb(steady, scatter) : (SteadyDb ?? ScatterDb)!.Value;

    /// <summary>The mechanism with the least loss.</summary>
    public string Dominant
    {
        get
        {
            double diffractionDb = DiffractionDb ?? double.PositiveInfinity;
            if (ScatterDb < Math.Min(diffractionDb, DuctingDb ?? double.PositiveInfinity))
            {
                return Scatter;
            }

            return DuctingDb < diffractionDb ? Ducting : Diffraction;
        }
    }
}
