using System.Numerics;
using System.Runtime.CompilerServices;
using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using static ItuPropagation.Lanes;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Skywave;

/// <summary>The points at which the rays of one number of hops cross the absorbing layer, a vector's worth at a time.</summary>
internal sealed class PenetrationPoints
{
    private readonly Group[] groups;
    private readonly int count;
    private int month;

    [MethodImpl(Compile.Hot)]
    public PenetrationPoints(GreatCircle route, Hop hop, double mirrorKm)
    {
        double[] distancesKm = hop.PenetrationDistancesKm(mirrorKm);
        count = distancesKm.Length;
        groups = new Group[(count + V.Count - 1) / V.Count];
        Span<double> lanesKm = stackalloc double[V.Count];
        for (int g = 0; g < groups.Length; g++)
        {
            // Spare lanes repeat the last point, and get no weight.
            for (int lane = 0; lane < V.Count; lane++)
            {
                lanesKm[lane] = distancesKm[Math.Min(g * V.Count + lane, count - 1)];
            }

            ref Group group = ref groups[g];
            group.Points = route.PointsAt(new V(lanesKm));
            var field = new MagneticField(group.Points, 100);
            (group.GyroMHz, group.ModifiedDipDeg) = (field.LongitudinalGyroMHz, field.ModifiedDipRad(group.Points) * DegPerRad);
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

        // Each step is done for all the groups before the next, so that the processor can work on several at once.
        Span<V> zenithsRad = stackalloc V[groups.Length];
        for (int g = 0; g < groups.Length; g++)
        {
            zenithsRad[g] = eLayer.ZenithRad(groups[g].Points);
        }

        var terms = new AbsorbingLayer.Terms[groups.Length];
        for (int g = 0; g < groups.Length; g++)
        {
            terms[g].AbsorptionFactor = groups[g].NoonWeight * AbsorptionCurves.ZenithFactor(zenithsRad[g], groups[g].Exponent);
            terms[g].GyroMHz = groups[g].GyroMHz;
        }

        for (int g = 0; g < groups.Length; g++)
        {
            terms[g].InverseFoE = V.One / eLayer.CriticalMHz(groups[g].Points, zenithsRad[g]);
        }

        return new AbsorbingLayer(terms);
    }

    [MethodImpl(Compile.Hot)]
    private void SetMonth(HfMethod method, int month)
    {
        Span<double> factors = stackalloc double[V.Count], exponents = stackalloc double[V.Count];
        for (int g = 0; g < groups.Length; g++)
        {
            ref Group group = ref groups[g];
            for (int lane = 0; lane < V.Count; lane++)
            {
                double latitudeDeg = group.Points.LatitudeDeg[lane];
                factors[lane] = g * V.Count + lane < count ? AbsorptionCurves.NoonFactor(latitudeDeg, method.AbsorptionMonth(latitudeDeg, month)) : 0;
                exponents[lane] = AbsorptionCurves.DiurnalExponent(group.ModifiedDipDeg[lane], Seasons.MonthAt(latitudeDeg, month));
            }

            V noonZenithRad = Vector.Abs(group.Points.LatitudeDeg - Sun.NoonDeclinationDeg(month, group.Points)) / DegPerRad;
            group.Exponent = new V(exponents);
            group.NoonWeight = new V(factors) / AbsorptionCurves.ZenithFactor(noonZenithRad, group.Exponent);
        }

        this.month = month;
    }

    private struct Group
    {
        public PointLanes Points;
        public V GyroMHz, ModifiedDipDeg;

        /// <summary>For the month last asked for: p, and AT_noon / F(chi_noon).</summary>
        public V Exponent, NoonWeight;
    }
}
