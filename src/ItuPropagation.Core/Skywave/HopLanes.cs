using System.Numerics;
using System.Runtime.CompilerServices;
using static ItuPropagation.Lanes;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Skywave;

/// <summary>The hops of as many modes as a vector has lanes.</summary>
/// <param name="Count">The number of hops.</param>
/// <param name="LengthKm">The length of each.</param>
/// <param name="SinHalf">The sine of half a hop's angle at the Earth's centre.</param>
/// <param name="CosHalf">Its cosine.</param>
/// <param name="RadiusKm">The Earth's radius.</param>
internal readonly record struct HopLanes(V Count, V LengthKm, V SinHalf, V CosHalf, double RadiusKm)
{
    private const double SinLowest = 0.05233595624294383;

    /// <summary>The same, with another hop in the lanes from one on.</summary>
    [MethodImpl(Compile.Inline)]
    public HopLanes With(int firstLane, in HopLanes other)
    {
        Vector<long> stays = Below(V.Indices, firstLane);
        return new HopLanes(
            Pick(stays, Count, other.Count),
            Pick(stays, LengthKm, other.LengthKm),
            Pick(stays, SinHalf, other.SinHalf),
            Pick(stays, CosHalf, other.CosHalf),
            RadiusKm);
    }

    /// <summary>The rays mirrored at heights: P.533-13, eq. (12), (13) and (19), in sines and cosines so that no angle is needed.</summary>
    [MethodImpl(Compile.Hot)]
    public RayLanes Rays(V mirrorKm, bool atLeast3Deg)
    {
        // The mirror as the terminal sees it: this far along its horizon, and this far above.
        V fromCentreKm = mirrorKm + All(RadiusKm);
        V outKm = fromCentreKm * SinHalf;
        V upKm = fromCentreKm * CosHalf - All(RadiusKm);
        V legKm = Vector.SquareRoot(MulAdd(outKm, outKm, upKm * upKm));
        V perLeg = V.One / legKm;
        V sin = upKm * perLeg;
        V cos = outKm * perLeg;
        if (atLeast3Deg)
        {
            Vector<long> isLow = Below(sin, SinLowest);
            sin = Pick(isLow, All(SinLowest), sin);
            cos = Pick(isLow, All(Hop.CosLowest), cos);
            legKm = Pick(isLow, RadiusKm * SinHalf / (Hop.CosLowest * CosHalf - SinLowest * SinHalf), legKm);
        }

        V sinIncidence = cos * (RadiusKm / (RadiusKm + Hop.ELayerMirrorKm));
        V cosIncidence = Vector.SquareRoot(V.One - sinIncidence * sinIncidence);
        return new RayLanes(mirrorKm, sin, cos, 2 * Count * legKm, cosIncidence);
    }
}

/// <summary>A <see cref="Ray"/> in each lane.</summary>
internal readonly struct RayLanes(V mirrorKm, V sinElevation, V cosElevation, V slantRangeKm, V cosIncidence)
{
    [MethodImpl(Compile.Inline)]
    public Ray At(int lane) => new(mirrorKm[lane], sinElevation[lane], cosElevation[lane], slantRangeKm[lane], cosIncidence[lane]);
}
