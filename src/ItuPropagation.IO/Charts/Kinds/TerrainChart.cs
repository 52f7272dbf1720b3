using System.Xml.Linq;
using ItuPropagation.Geodesy;
using static ItuPropagation.InvariantText;

namespace ItuPropagation.IO.Charts;

/// <summary>A terrain profile. With horizons it lies on the bulge of the effective Earth, so that the rays are straight.</summary>
internal sealed class TerrainChart(ResultSample sample) : Chart
{
    private const int MostSpots = 1500, SmoothSteps = 100;
    private const string GroundColour = "#c8b98f";

    private static readonly Pen SeaPen = new("#56b4e9", 4), MastPen = new(Svg.Ink, 2.5);
    private static readonly Pen LevelPen = new(Svg.FaintInk, 1, "2 3");
    private static readonly string[] PathInputs =
        ["Name", "Source", "From", "To", "DistanceKm", "TxHeightM", "RxHeightM", "KFactor"];

    private readonly CaseTable<int, (string?, double?, double?)> table =
        new(1, Array.FindAll(sample.Inputs(), input => PathInputs.Contains(input.Name)));

    private ResultRow Path => sample.First;

    private bool HasProfile => Path.Text("ProfileText") is not null;

    private bool HasHorizons => Path.Optional("TxHorizonMrad") is not null;

    public override void Add(ResultRow row) =>
        table.Add(
            row, 0, (row.Text("ProfileText"), row.Optional("TxHorizonMrad"), row.Optional("RxHorizonMrad")));

    public override Figure Draw()
    {
        Section section = ReadSection();
        double lengthKm = section.Profile.DistanceKm;
        End[] ends = HasHorizons ? [ReadEnd(section, "Tx", 0), ReadEnd(section, "Rx", lengthKm)] : [];
        Xy? crossing = ends is [var tx, var rx] ? Crossing(tx, rx) : null;

        string title = HasHorizons ? "Terrain profile and radio horizons" : "Terrain profile";
        string earth = HasHorizons
            ? Of($"Effective Earth radius {1 / section.CurvaturePerKm:0} km")
            : "Flat Earth; Get-PathGeometry adds the bulge and the horizons";
        var figure = new Figure(sample.Request, title, table.Subtitle, earth);
        IEnumerable<Xy> shown =
            [.. section.Ground(0, lengthKm), .. ends.Select(end => end.Antenna), crossing ?? default, default];
        string heightTitle = HasHorizons ? "Height above the sea-level chord, m" : "Height above sea level, m";
        PlotArea area = figure.AddAxes(
            new Scale("Distance, km", -0.015 * lengthKm, 1.015 * lengthKm),
            Scale.Around(heightTitle, shown.Select(point => point.Y), 0.08));

        DrawGround(figure, area, section);
        foreach (Xy antenna in ends.Select(end => end.Antenna))
        {
            Xy foot = antenna with { Y = section.Profile.HeightAt(antenna.X) };
            figure.Draw(Svg.Line(MastPen, area.ToPixel(antenna), area.ToPixel(foot)));
        }

        if (crossing is { } meeting)
        {
            DrawRay(figure, area, ends[0], meeting, 0);
            DrawRay(figure, area, ends[1], meeting, 1);
        }
        else if (HasHorizons)
        {
            figure.AddCurve(area, "Line of sight", Palette.Curve(0), Array.ConvertAll(ends, end => end.Point));
        }

        return figure;
    }

    private static IEnumerable<double> EvenSteps(double lengthKm) =>
        Enumerable.Range(0, SmoothSteps + 1).Select(i => lengthKm * ((double)i / SmoothSteps));

    private static List<(double StartKm, double EndKm)> SeaStretches(TerrainProfile profile)
    {
        List<(double StartKm, double EndKm)> stretches = [];
        IEnumerable<int> atSea = Enumerable.Range(0, profile.PointCount)
            .Where(i => profile.SurfaceAt(i) == TerrainSurface.Sea);
        foreach ((double startKm, double endKm) in atSea.Select(profile.StretchOf))
        {
            if (stretches is [.., var last] && last.EndKm == startKm)
            {
                stretches[^1] = (last.StartKm, endKm);
            }
            else
            {
                stretches.Add((startKm, endKm));
            }
        }

        return stretches;
    }

    /// <summary>Where the two horizon rays meet, or null if the antennas see each other.</summary>
    private static Xy? Crossing(End tx, End rx)
    {
        double angleMrad = tx.SlopeMrad - rx.SlopeMrad;
        double km = (rx.HeightAt(0) - tx.Antenna.Y) / angleMrad;
        bool meetOnPath = angleMrad > 1e-6 && km > 0 && km < rx.Antenna.X;
        return meetOnPath ? new Xy(km, tx.HeightAt(km)) : null;
    }

    private Section ReadSection()
    {
        if (!HasProfile && !HasHorizons)
        {
            throw ChartErrors.NothingToDraw("terrain profile");
        }

        TerrainProfile profile = Path.Text("ProfileText") is { } text ? TerrainProfile.Parse(text) : SmoothEarth();
        if (!HasHorizons)
        {
            return new Section(profile, 0);
        }

        double kFactor = Check.InRange(Path.Required("KFactor"), 0.01, 1e12, "KFactor");
        return new Section(profile, 1 / (kFactor * Earth.RadiusKm));
    }

    private TerrainProfile SmoothEarth()
    {
        double lengthKm = Check.Positive(Path.Required("DistanceKm"), "DistanceKm");
        return new TerrainProfile(EvenSteps(lengthKm).Select(km => new TerrainPoint(km, 0)));
    }

    private End ReadEnd(Section section, string name, double km)
    {
        double? altitudeM = HasProfile ? Path.Optional(name + "AltitudeM") : null;
        altitudeM ??= section.Profile.HeightAt(km) + (Path.Optional(name + "HeightM") ?? 0);
        double horizonMrad = Path.Required(name + "HorizonMrad");
        double aboveChordMrad = horizonMrad + (500 * section.Profile.DistanceKm * section.CurvaturePerKm);
        return new End(
            name, new Xy(km, altitudeM.Value), horizonMrad, km == 0 ? aboveChordMrad : -aboveChordMrad);
    }

    private void DrawGround(Figure figure, PlotArea area, Section section)
    {
        TerrainProfile profile = section.Profile;
        List<Xy> Surface(double startKm, double endKm) =>
            [.. section.Ground(startKm, endKm).Select(area.ToPixel)];
        List<Xy> surface = Surface(0, profile.DistanceKm);
        Xy[] foot = [surface[^1] with { Y = area.Box.Bottom }, surface[0] with { Y = area.Box.Bottom }];
        figure.Draw(Svg.Shape([[.. surface, .. foot]], GroundColour));
        IEnumerable<Xy> seaLevel = EvenSteps(profile.DistanceKm).Select(km => section.Raised(km, 0));
        figure.Draw(Svg.Line(LevelPen, [.. seaLevel.Select(area.ToPixel)]));
        figure.Legend.Add(HasProfile ? "Ground" : "Smooth Earth", GroundColour);
        figure.Legend.Add("Sea level", LevelPen);
        if (profile.SeaFraction > 0)
        {
            figure.Draw(
                Svg.Lines(SeaPen, SeaStretches(profile).Select(sea => Surface(sea.StartKm, sea.EndKm))));
            figure.Legend.Add("Sea", SeaPen);
        }

        int stride = (profile.PointCount / MostSpots) + 1;
        foreach (TerrainPoint point in profile.GetPoints().Where((_, i) => i % stride == 0))
        {
            string reading = Of($"{point.DistanceKm:0.###} km: {point.HeightM:0.#} m above sea level");
            figure.AddSpot(area.ToPixel(section.Raised(point.DistanceKm, point.HeightM)), "Ground", reading);
        }
    }

    private void DrawRay(Figure figure, PlotArea area, End end, Xy meeting, int style)
    {
        var pen = new Pen(Palette.Hues[style], Dashes: Palette.Dashes[style]);
        var crossing = new CurvePoint(meeting, Of($"the rays cross at {meeting.X:0.0} km"));
        figure.AddCurve(area, Of($"{end.Name} ray, {end.HorizonMrad:0.00} mrad"), pen, [end.Point, crossing]);

        bool isGiven = Path.Text("HorizonSource")?.Contains("Given", StringComparison.Ordinal) ?? false;
        if (Path.Optional(end.Name + "HorizonKm") is { } awayKm && !isGiven)
        {
            double km = Math.Abs(end.Antenna.X - awayKm);
            XElement Sign(Xy at) => Svg.Circle(at, 4.5, Svg.Paper, pen.Colour);
            figure.Draw(Sign(area.ToPixel(km, end.HeightAt(km))).Set(("class", "horizon")));
            figure.Legend.Add(Of($"{end.Name} horizon, {awayKm:0.0} km"), Sign);
        }
    }

    /// <summary>A profile on an Earth of some curvature, in kilometres along the chord and metres above it.</summary>
    private sealed record Section(TerrainProfile Profile, double CurvaturePerKm)
    {
        /// <summary>Between sparse points the ground follows the bulge too.</summary>
        private readonly double[] distancesKm =
            [.. Profile.DistancesKm.ToArray().Union(EvenSteps(Profile.DistanceKm)).Order()];

        public Xy Raised(double km, double heightM) =>
            new(km, heightM + (500 * km * (Profile.DistanceKm - km) * CurvaturePerKm));

        public IEnumerable<Xy> Ground(double startKm, double endKm) => distancesKm
            .Where(km => km > startKm && km < endKm)
            .Prepend(startKm)
            .Append(endKm)
            .Select(km => Raised(km, Profile.HeightAt(km)));
    }

    /// <summary>An antenna and its horizon ray, whose slope against the chord is in metres for each kilometre.</summary>
    private sealed record End(string Name, Xy Antenna, double HorizonMrad, double SlopeMrad)
    {
        public CurvePoint Point => new(Antenna, Of($"antenna at {Antenna.Y:0.#} m"));

        public double HeightAt(double km) => Antenna.Y + (SlopeMrad * (km - Antenna.X));
    }
}
