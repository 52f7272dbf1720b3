using CsCheck;
using ItuPropagation.Geodesy;
using ItuPropagation.IO.Charts;
using NetTopologySuite.Geometries;
using static ItuPropagation.Tests.Charts.DrawingTests;
using Position = ItuPropagation.Geodesy.Position;

namespace ItuPropagation.Tests.Charts;

public class GeometryTests
{
    /// <summary>Places anywhere, and often on a pole, the equator or the date line.</summary>
    private static readonly Gen<Position> Anywhere =
        Gen.Select(Gen.Int[-6, 6], Gen.Int[-6, 6], (north, east) => new Position(15 * north, 30 * east));

    [Fact]
    public void Cutting_a_jagged_ring_at_the_date_line_keeps_its_area() => Sample(
        Gen.Select(Gen.Int[170, 190], Gen.Int[1, 15].Array[4, 40]),
        300,
        (centre, radii) =>
        {
            Geometry area = Globe.Inside(radii.Select((radius, i) => LocalPlane.Polar(-360.0 * i / radii.Length, radius).Moved(centre, 0)));
            double triangles = radii.Select((radius, i) => radius * radii[(i + 1) % radii.Length]).Sum();
            Assert.Equal(triangles * double.SinPi(2.0 / radii.Length) / 2, area.Area, 1e-3);
            AssertValid(area);
        });

    [Theory]
    [InlineData(80, 1)]
    [InlineData(-80, -1)]
    public void A_ring_round_a_pole_is_one_polygon_with_the_cap(double latitudeDeg, int direction)
    {
        Geometry cap = Globe.Inside(Enumerable.Range(0, 8).Select(i => new Xy(direction * (-170.123456789 + (45 * i)), latitudeDeg)));
        Assert.Equal(360 * 10, Assert.IsType<Polygon>(cap).Area, 1e-6);
        AssertValid(cap);
    }

    [Fact]
    public void A_disc_anywhere_has_the_area_of_its_cap() => Sample(
        Gen.Select(Anywhere, Gen.Int[1, 19]),
        60,
        (centre, thousandsKm) =>
        {
            Geometry disc = new LocalPlane(centre).Disc(1000 * thousandsKm);
            Assert.Equal(1, Steradians(disc) / (Math.Tau * (1 - Math.Cos(1000 * thousandsKm / Earth.RadiusKm))), 0.003);
            AssertValid(disc);
        });

    [Fact]
    public void The_bands_of_a_rough_world_are_valid_and_tile_it() => Sample(
        Gen.Select(Gen.Int[0, 4].Array[7 * 12], Gen.Bool),
        12,
        (numbers, hasGaps) =>
        {
            Position[] places = [.. numbers.Select((_, i) => new Position(-90 + (30 * (i / 12)), -180 + (30 * (i % 12))))];
            double?[] values = [.. numbers.Select(number => hasGaps && number == 4 ? default(double?) : number)];
            Geometry[] bands = new FilledContours(Lattice.Fit(places, 30)!, values).Bands([1, 2, 3], default);
            Assert.All(bands, AssertValid);
            double area = bands.Sum(band => band.Area);
            Assert.Equal(hasGaps ? Globe.Union(bands).Area : 360 * 180, area, 0.01);
        });

    [Fact]
    public void The_contours_of_a_cone_across_the_date_line_are_circles()
    {
        Xy[] offsets = [.. Enumerable.Range(0, 41 * 41).Select(i => new Xy((i % 41) - 20, (i / 41) - 20))];
        Position[] places = Array.ConvertAll(offsets, offset => DateLine.ToPosition(offset.Moved(175, 0)));
        double?[] values = [.. offsets.Select(offset => (double?)offset.Length)];
        Geometry[] bands = new FilledContours(Lattice.Fit(places, null)!, values).Bands([8, 15], default);
        Assert.Equal(Math.PI * 64, bands[0].Area, 1.0);
        Assert.Equal(Math.PI * (225 - 64), bands[1].Area, 1.0);
    }

    [Fact]
    public void The_areas_of_test_points_anywhere_are_valid_and_hold_their_points() => Sample(
        Gen.Select(Anywhere, Gen.Select(Gen.Int[0, 359], Gen.Int[1, 30]).Array[1, 12]),
        40,
        (centre, offsets) =>
        {
            var plane = new LocalPlane(centre);
            ZonePoint[] points = [.. offsets.Select(at => new ZonePoint("1", plane.ToPosition(LocalPlane.Polar(at.Item1, 97 * at.Item2))))];
            var areas = new ZoneAreas(points);
            AssertValid(areas.Of(points));
            Assert.All(points, point => Assert.InRange(areas.Of([point]).Distance(Globe.Point(point.Place)), 0, 1e-5));
        });

    /// <summary>The disc is filled where a ring's winding number is not zero, as a browser does it.</summary>
    [Fact]
    public void An_azimuthal_map_fills_the_right_side_of_a_ring_round_its_antipode() => Sample(
        Gen.Select(Anywhere, Anywhere),
        60,
        (station, centre) =>
        {
            const double RadiusKm = 6000;
            Position[] world = [station, new GreatCircle(station, 10, 20_000).PositionAt(20_000)];
            var view = new AzimuthalView(new Figure(new ChartRequest(), "", "", ""), station, world, 1);
            List<Xy>[] rings = [.. Globe.Rings(new LocalPlane(centre).Disc(RadiusKm)).SelectMany(view.ProjectRing)];
            foreach (Position probe in Enumerable.Range(0, 40).Select(i => new Position(-77 + (4 * i), -171 + (i * 83 % 350))))
            {
                double distanceKm = GreatCircle.Between(centre, probe).LengthKm;
                int winding = rings
                    .Where(ring => Polyline.Encloses(ring, view.ToPixel(probe.ToXy())))
                    .Sum(ring => Math.Sign(Polyline.SignedArea(ring)));
                Assert.True(Math.Abs(distanceKm - RadiusKm) < 100 || (winding != 0) == (distanceKm < RadiusKm));
            }
        });

    [Theory]
    [InlineData("50,1 50,1.333 50,1.667 50,2 51,1 51,1.333 51,1.667 51,2", 1 / 3.0)]
    [InlineData("0,179 0,-179 2,179 2,-179", 2.0)]
    [InlineData("51.5,-0.1 48.9,2.4 52.5,13.4 40.4,-3.7", null)]
    [InlineData("50,1 51,1 52,1", null)]
    public void A_grid_is_told_from_scattered_places(string places, double? stepEastDeg)
    {
        double? found = Lattice.Fit(Array.ConvertAll(places.Split(' '), Position.Parse), null)?.StepDeg.X;
        Assert.Equal(stepEastDeg ?? -1, found ?? -1, 1e-9);
    }

    private static void AssertValid(Geometry area)
    {
        Assert.True(area.IsValid);
        Assert.True(area.IsEmpty || new Envelope(-180, 180, -90, 90).Covers(area.EnvelopeInternal));
    }

    /// <summary>The area on the unit sphere, by Green's theorem in longitude and the sine of latitude.</summary>
    private static double Steradians(Geometry area) => Globe.Rings(area).Sum(ring => ring
        .Zip(ring.Skip(1), (from, to) => double.DegreesToRadians(from.X - to.X) * double.SinPi((from.Y + to.Y) / 360))
        .Sum());
}
