using NetTopologySuite.Geometries;
using Position = ItuPropagation.Geodesy.Position;

namespace ItuPropagation.IO.Charts;

/// <summary>The points at which a station's radials met one level.</summary>
internal sealed class Contour
{
    public Contour(RadialCase results)
    {
        Radials =
            [.. results.Rows.Select(row => (AzimuthOf(row), PointOf(row))).OrderBy(radial => radial.Item1)];
        int start = Enumerable.Range(0, Radials.Length).FirstOrDefault(i => !JoinsPrevious(i), -1);
        IsClosed = start < 0;
        for (int step = 0; step < Radials.Length; step++)
        {
            int i = (Math.Max(start, 0) + step) % Radials.Length;
            if (Radials[i].Point is not { } point)
            {
                continue;
            }

            if (Stretches.Count == 0 || !JoinsPrevious(i))
            {
                Stretches.Add([]);
            }

            Stretches[^1].Add(point);
        }
    }

    /// <summary>The radials, clockwise. One that did not meet the level has no point.</summary>
    public (double AzimuthDeg, Position? Point)[] Radials { get; }

    /// <summary>Whether every radial met the level, and no two neighbours are half a turn apart.</summary>
    public bool IsClosed { get; }

    /// <summary>The unbroken stretches, clockwise. A closed contour is one.</summary>
    public List<List<Position>> Stretches { get; } = [];

    /// <summary>The stretches as unwrapped lines.</summary>
    public IEnumerable<List<Xy>> Lines =>
        Stretches.Select(stretch => DateLine.Join(IsClosed ? [.. stretch, stretch[0]] : stretch));

    /// <summary>Sorts results into contours. One against noise meets another field on each radial.</summary>
    public static RadialCases Sort(ResultSample sample, IEnumerable<ResultRow> rows, int mostContours)
    {
        List<string> outputs = ["To", "DistanceKm"];
        if (sample.IsFilled("RequiredSnrDb"))
        {
            outputs.Add("FieldStrengthDbuVm");
        }

        return new RadialCases(
            mostContours, sample.Inputs(outputs), rows, row => AzimuthOf(row), row => PointOf(row));
    }

    /// <summary>An area if the contour is closed, and else its stretches: lines, or points if all are alone.</summary>
    public Geometry Shape()
    {
        if (IsClosed)
        {
            return Globe.Inside(Lines.Single().SkipLast(1).Reverse());
        }

        return Stretches.TrueForAll(stretch => stretch.Count == 1)
            ? Globe.Factory.BuildGeometry(Stretches.Select(stretch => Globe.Point(stretch[0])))
            : Globe.Lines(Lines);
    }

    private static double AzimuthOf(ResultRow row) => Numeric.Mod(row.Required("AzimuthDeg"), 360);

    private static Position? PointOf(ResultRow row) => row.Place("Latitude");

    private bool JoinsPrevious(int index)
    {
        (double azimuthDeg, Position? point) = Radials[index];
        (double previousDeg, Position? previous) = Radials[(index + Radials.Length - 1) % Radials.Length];
        bool bothMet = Radials.Length > 1 && point is not null && previous is not null;
        return bothMet && Numeric.Mod(azimuthDeg - previousDeg, 360) < 180;
    }
}
