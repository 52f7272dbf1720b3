namespace ItuPropagation.Commands;

// Warnings, shared by several families, about values that are valid but unlikely to be what was meant.
public abstract partial class PipelineCmdlet
{
    /// <summary>Whether the user wrote a parameter's number without a unit, and so may have meant another.</summary>
    private protected bool IsBare(string parameter)
    {
        bool isUsers = IsTyped(parameter) || !RowIsResult;
        return isUsers && Row.TrimmedTextOf(AsWritten(parameter)) is [.., >= '0' and <= '9'];
    }

    private protected void WarnOfMillisiemens(double? conductivitySm, double? permittivity)
    {
        if (IsBare("Conductivity"))
        {
            WarnOfBareConductivity(conductivitySm, permittivity);
        }
    }

    /// <summary>Maps give the ground in mS/m, so a bare conductivity that no land has is likely to be in that unit.</summary>
    private protected void WarnOfBareConductivity(double? conductivitySm, double? permittivity)
    {
        const double SaltiestSeaSm = 5.5, FreshestOceanSm = 4, WettestLandSm = 0.1, WettestLandPermittivity = 50;
        bool isAboveSea = conductivitySm > SaltiestSeaSm;
        bool mayBeWater = permittivity is null ? conductivitySm >= FreshestOceanSm : permittivity > WettestLandPermittivity;
        bool isDoubtful = isAboveSea || (conductivitySm > WettestLandSm && !mayBeWater);
        if (!isDoubtful)
        {
            return;
        }

        string likeness = isAboveSea ? "saltier than the sea" : "that of salt water";
        WarnOnce(
            "Millisiemens",
            $"A conductivity of {conductivitySm} is in S/m, and so {likeness}. Did you mean {conductivitySm}mS/m?");
    }

    /// <summary>A result's distance is that of its ends. Where a copy's is not, we cannot tell which of them was edited.</summary>
    private protected void WarnIfEndWasEdited(double routeKm, double[]? distancesKm)
    {
        const double Agreement = 0.005;
        bool isPathTyped = IsTyped("Distance") || IsTyped("From") || IsTyped("To");
        bool isFromCopy = RowIsResult && Row.Layout.MayBeEdited("To") && !isPathTyped;
        if (isFromCopy && distancesKm is [var distanceKm] && Math.Abs(distanceKm / routeKm - 1) > Agreement)
        {
            WarnOnce(
                "EditedEnd",
                $"A row's ends are {routeKm:0.#} km apart, but its DistanceKm is {distanceKm:0.#}, which is used. "
                + $"Clear that to go by From and To.");
        }
    }
}
