using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using static ItuPropagation.Lanes;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Skywave;

/// <summary>The points at which the rays of one number of hops cross the absorbing layer, a vector's worth at a time.</summary>
/// <remarks>Each step is done for all the groups before the next, so that the processor can work on several at once.</remarks>
internal sealed class PenetrationPoints
{
    private readonly Group[] groups;
    private readonly V[] gyrosMHz;
    private readonly int count;
    private int month;

    [MethodImpl(Compile.Hot)]
    public PenetrationPoints(GreatCircle route, Hop hop, double mirrorKm)
    {
        double offsetKm = hop.PenetrationOffsetKm(mirrorKm);
        count = 2 * hop.Count;
        groups = new Group[(count + V.Count - 1) / V.Count];
        gyrosMHz = new V[groups.Length];
        for (int g = 0; g < groups.Length; g++)
        {
            groups[g].Points = route.PointsAt(hop.PenetrationDistancesKm(g * V.Count, offsetKm));
        }

        Span<V> dipsRad = stackalloc V[groups.Length];
        for (int g = 0; g < groups.Length; g++)
        {
            var field = new MagneticField(groups[g].Points, 100);
            gyrosMHz[g] = field.LongitudinalGyroMHz;
            dipsRad[g] = field.DipRad;
        }

        for (int g = 0; g < groups.Length; g++)
        {
            groups[g].ModifiedDipDeg = MagneticField.ModifiedDipRad(dipsRad[g], groups[g].Points) * DegPerRad;
        }
    }

    public PointGroup[] Points => field ??= [.. groups.Select((group, g) => new PointGroup(group.Points, count - g * V.Count))];

    /// <summary>The absorbing layer at these points in one hour.</summary>
    [MethodImpl(Compile.Hot)]
    public AbsorbingLayer Layer(HfMethod method, int month, ELayer eLayer)
    {
        if (this.month != month)
        {
            SetMonth(method, month);
        }

        Span<V> zenithsRad = stackalloc V[groups.Length];
        for (int g = 0; g < groups.Length; g++)
        {
            zenithsRad[g] = eLayer.ZenithRad(groups[g].Points);
        }

        var terms = new AbsorbingLayer.Terms[groups.Length];
        for (int g = 0; g < groups.Length; g++)
        {
            terms[g].AbsorptionFactor = groups[g].NoonWeight * AbsorptionCurves.ZenithFactor(zenithsRad[g], groups[g].Exponent);
        }

        for (int g = 0; g < groups.Length; g++)
        {
            terms[g].InverseFoE = V.One / eLayer.CriticalMHz(groups[g].Points, zenithsRad[g]);
        }

        return new AbsorbingLayer(terms, gyrosMHz);
    }

    [MethodImpl(Compile.Hot)]
    private void SetMonth(HfMethod method, int month)
    {
        for (int g = 0; g < groups.Length; g++)
        {
            ref Group group = ref groups[g];
            Span<double> factors = MemoryMarshal.Cast<V, double>(new Span<V>(ref group.NoonWeight));
            Span<double> exponents = MemoryMarshal.Cast<V, double>(new Span<V>(ref group.Exponent));
            for (int lane = 0; lane < V.Count; lane++)
            {
                double latitudeDeg = group.Points.LatitudeDeg[lane];
                bool isSpare = g * V.Count + lane >= count;
                factors[lane] = isSpare ? 0 : AbsorptionCurves.NoonFactor(latitudeDeg, method.AbsorptionMonth(latitudeDeg, month));
                exponents[lane] = AbsorptionCurves.DiurnalExponent(group.ModifiedDipDeg[lane], Seasons.MonthAt(latitudeDeg, month));
            }
        }

        foreach (ref Group group in groups.AsSpan())
        {
            V noonZenithRad = Vector.Abs(group.Points.LatitudeDeg - Sun.NoonDeclinationDeg(month, group.Points)) * RadPerDeg;
            group.NoonWeight /= AbsorptionCurves.ZenithFactor(noonZenithRad, group.Exponent);
        }

        this.month = month;
    }

    private struct Group
    {
        public PointLanes Points;
        public V ModifiedDipDeg;

        /// <summary>For the month last asked for: p, and AT_noon / F(chi_noon).</summary>
        public V Exponent, NoonWeight;
    }
}
