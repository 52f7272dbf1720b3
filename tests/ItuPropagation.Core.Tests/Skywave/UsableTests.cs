using ItuPropagation.Antennas;
using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.Ionosphere;
using ItuPropagation.Noise;
using ItuPropagation.Planning;
using ItuPropagation.Skywave;

namespace ItuPropagation.Tests.Skywave;

/// <summary>What we add to P.533: the limit at the MUF, the ground wave and both paths.</summary>
public class UsableTests
{
    private static readonly HfAntenna Whip = HfAntenna.Parse("Whip");
    private static readonly HfReceiver Ft8 = new(2500, -20, ManMadeNoise.Parse("Rural"));
    private static readonly HfReceiver Ssb = new(3000, 12.2, ManMadeNoise.Residential);
    private static readonly Position Atlantic = new(40, -45);
    private static readonly Position Sahara = new(24, 10);

    private readonly HfPredictor predictor = new(HfData.BuiltIn);

    [Fact]
    public void Far_above_the_MUF_the_standard_s_figure_stays_and_ours_is_zero()
    {
        HfReliability result = predictor.At(new HfCircuit(new(52, 13), new(54, 13)), 1, 3, 10).Reliability(28, Ft8);

        Assert.InRange(result.ReliabilityPercent, 80, 100);
        Assert.Equal((0, 0, null), (result.UsablePercent, result.OperationalSupportPercent, result.UsableWave));
    }

    [Theory]
    [InlineData(1500)]
    [InlineData(8000)]
    [InlineData(12_000)]
    public void A_strong_signal_is_usable_on_90_50_and_10_percent_of_days_at_the_FOT_the_MUF_and_the_HPF(double distanceKm)
    {
        HfCircuitHour hour = predictor.At(Eastward(Sahara, distanceKm) with { PowerW = 1e9 }, 1, 0, 10);
        HfMuf muf = hour.Muf();

        Assert.Equal(90, hour.Reliability(muf.FotMHz, Ft8).UsablePercent, 1e-6);
        Assert.Equal(50, hour.Reliability(muf.OperationalMufMHz, Ft8).UsablePercent, 1e-6);
        Assert.Equal(10, hour.Reliability(muf.HpfMHz, Ft8).UsablePercent, 1e-6);
    }

    [Fact]
    public void A_whip_s_ground_wave_is_that_of_LFMF_and_the_image_counts_once()
    {
        // LFMF 1.1 gives 54.785 dB(µV/m) for 1 kW on 10 MHz over 6.4709 km of medium dry ground.
        HfCircuit circuit = Eastward(Sahara, 6.4709) with { TxAntenna = Whip, RxAntenna = Whip };

        HfReliability result = predictor.At(circuit, 6, 12, 60).Reliability(10, Ssb);

        Assert.Equal(54.785, result.GroundwaveFieldDbuVm!.Value, 0.03);

        // P.372's field of the noise for a short monopole over ground.
        double noiseDbuVm = result.NoiseFactorDb + 20 + 10 * Math.Log10(3000) - 95.5;
        Assert.Equal(54.785 - noiseDbuVm, result.GroundwaveSnrDb!.Value, 0.1);
    }

    [Theory]
    [InlineData("Whip", 4.77)]
    [InlineData("Monopole", 5.15)]
    [InlineData("Whip ground=Sea loss=6", -1.23)]
    [InlineData("3dBi", 3)]
    public void The_gain_at_the_horizon_is_the_textbook_s_over_a_perfect_ground(string antenna, double gainDbi) =>
        Assert.Equal(gainDbi, HfAntenna.Parse(antenna).HorizonGainDbi(4, 0), 0.02);

    [Fact]
    public void Over_33_km_of_sea_whips_work_at_noon_and_low_dipoles_do_not()
    {
        var circuit = new HfCircuit(new(54, 7), new(54.3, 7)) { PowerW = 150, TxAntenna = Whip, RxAntenna = Whip };
        HfAntenna dipole = HfAntenna.Parse("Dipole height=5m");

        HfReliability whips = predictor.At(circuit, 6, 12, 60).Reliability(2.182, Ssb);
        HfReliability dipoles = predictor.At(circuit with { TxAntenna = dipole, RxAntenna = dipole }, 6, 12, 60).Reliability(2.182, Ssb);

        // 300 mV/m at 1 km for 1 kW gives 70.8 dB(µV/m) over a perfect plane.
        Assert.InRange(whips.GroundwaveFieldDbuVm!.Value, 69.8, 70.8);
        Assert.Equal((0, 100, "Ground"), (whips.ReliabilityPercent, whips.UsablePercent, whips.UsableWave));
        Assert.InRange(dipoles.GroundwaveFieldDbuVm!.Value, 0, 35);
        Assert.NotEqual("Ground", dipoles.UsableWave);
    }

    [Fact]
    public void Better_land_carries_farther_and_leaves_the_sea_alone()
    {
        double Field(Position start, string ground) => predictor
            .At(Eastward(start, 50) with { Ground = Ground.Named(ground) }, 6, 12, 60).Reliability(3, Ssb).GroundwaveFieldDbuVm!.Value;

        Assert.InRange(Field(Sahara, "WetGround") - Field(Sahara, "DryGround"), 10, 25);
        Assert.Equal(Field(Atlantic, "WetGround"), Field(Atlantic, "DryGround"));
    }

    [Theory]
    [InlineData(2.182, 2)]
    [InlineData(4.125, 21)]
    public void Over_sea_the_ground_wave_hands_over_to_the_sky_wave_with_no_hole(double frequencyMHz, int utcHour)
    {
        var receiver = new HfReceiver(3000, 3, ManMadeNoise.Parse("QuietRural"));
        HfReliability[] results =
        [
            .. from step in Enumerable.Range(0, 100)
               let circuit = Eastward(Atlantic, 10 * step) with { TxAntenna = Whip, RxAntenna = Whip }
               select predictor.At(circuit, 3, utcHour, 80).Reliability(frequencyMHz, receiver),
        ];

        Assert.Equal(("Ground", "Sky"), (results[0].UsableWave, results[^1].UsableWave));
        Assert.All(results, result => Assert.InRange(result.UsablePercent, 70, 100));
    }

    [Fact]
    public void The_ground_wave_fades_to_nothing_before_it_is_left_out()
    {
        var wspr = new HfReceiver(2500, -31, ManMadeNoise.Parse("Quiet"));
        foreach (double frequencyMHz in (double[])[1.6, 5, 28])
        {
            HfOutlook[] outlooks =
            [
                .. from step in Enumerable.Range(1, 250)
                   let circuit = Eastward(new(-45, -150), 10 * step) with { TxAntenna = Whip, RxAntenna = Whip }
                   select predictor.At(circuit, 6, 22, 60).Outlook(frequencyMHz, wspr),
            ];

            Assert.Equal(100, outlooks[0].Groundwave!.ReliabilityPercent);
            Assert.Equal(0, outlooks.Last(outlook => outlook.Groundwave is not null).Groundwave!.ReliabilityPercent);
        }
    }

    [Fact]
    public void Over_the_globe_nothing_above_the_HPF_is_advised_unless_the_ground_wave_carries_it()
    {
        var random = new Random(13);
        double[] pool = [1.9, 3.6, 5.3, 7.1, 10.1, 14.2, 18.1, 21.2, 24.9, 28.5];
        int misledCount = 0;
        for (int i = 0; i < 400; i++)
        {
            var start = new Position(180 * random.NextDouble() - 90, 360 * random.NextDouble() - 180);
            Position end = new GreatCircle(start, random.Next(360), 1).PositionAt(Math.Pow(19_000, random.NextDouble()));
            var link = new NetLink(0, "L", new HfCircuit(start, end) { BothPaths = i % 5 == 0 }, Ft8)
            {
                SunspotNumbers = [random.Next(160)],
                Months = [random.Next(1, 13)],
                UtcHours = [random.Next(24)],
                ChannelsMHz = pool,
                TargetPercent = 11,
                DataSource = "BuiltIn",
            };

            HfChannelRank[] ranks = [.. ChannelRanking.ByHour(LinkDay.Predict([link], new PlanningRun(HfData.BuiltIn)), pool.Length)];

            HfChannelRank[] above = [.. ranks.Where(rank => rank.FrequencyMHz > rank.HpfMHz && rank.UsableWave != "Ground")];
            Assert.All(ranks, rank => Assert.InRange(rank.UsablePercent!.Value, 0, 100));
            Assert.All(above, rank => Assert.False(rank.IsMet));
            Assert.DoesNotContain(ranks[0], above.Where(rank => rank.UsablePercent == 0 && rank.FrequencyMHz > pool[0]));
            misledCount += above.Count(rank => rank.ReliabilityPercent > 50);
        }

        Assert.InRange(misledCount, 100, 4000);
    }

    [Fact]
    public void Both_paths_add_as_powers_and_a_beam_is_not_turned_for_the_other_way()
    {
        var perthToFlorida = new HfCircuit(new(-32, 116), new(28, -81)) { TxAntenna = HfAntenna.Parse("HR 2/2/0.5") };
        double bearingDeg = predictor.At(perthToFlorida, 2, 0, 90).Muf().AzimuthDeg;
        var dominant = new HashSet<string?>();
        for (int utcHour = 0; utcHour < 24; utcHour++)
        {
            HfReliability Predict(HfCircuit circuit) => predictor.At(circuit, 2, utcHour, 90).Reliability(14.1, Ft8);
            HfReliability shortWay = Predict(perthToFlorida);
            HfReliability longWay = Predict(perthToFlorida with { LongPath = true, TxBearingDeg = bearingDeg });

            HfReliability both = Predict(perthToFlorida with { BothPaths = true });

            Assert.Equal(10 * Math.Log10(Math.Pow(10, shortWay.SnrDb / 10) + Math.Pow(10, longWay.SnrDb / 10)), both.SnrDb, 1e-9);
            Assert.Equal(longWay.SnrDb > shortWay.SnrDb ? "Long" : "Short", both.DominantPath);
            Assert.Null(shortWay.DominantPath);
            dominant.Add(both.DominantPath);
        }

        Assert.Equal(2, dominant.Count);
    }

    [Fact]
    public void For_a_modem_the_other_way_is_an_echo()
    {
        var circuit = new HfCircuit(new(-32, 116), new(28, -81)) { PowerW = 1e7 };
        HfReceiver modem = Ft8 with { Windows = new DigitalWindows(6, null, 20, 0) };
        HfReliability Predict(HfCircuit way, int utcHour) => predictor.At(way, 2, utcHour, 90).Reliability(14.1, modem);
        int evenHour = Enumerable.Range(0, 24)
            .MinBy(utcHour => Math.Abs(Predict(circuit, utcHour).SnrDb - Predict(circuit with { LongPath = true }, utcHour).SnrDb));

        HfReliability both = Predict(circuit with { BothPaths = true }, evenHour);

        Assert.InRange(Predict(circuit, evenHour).DigitalReliabilityPercent!.Value, 90, 100);
        Assert.InRange(both.UsablePercent, 0, 20);
    }

    [Fact]
    public void Beyond_7000_km_the_take_off_angle_is_that_of_the_long_method_s_hops()
    {
        SkywaveFieldStrength far = predictor.At(Eastward(Sahara, 12_000), 3, 12, 90).FieldStrength(14);
        SkywaveFieldStrength near = predictor.At(Eastward(Sahara, 1000), 3, 12, 90).FieldStrength(14);

        // Eq. (13) for four hops of 3,000 km and a mirror at 300 km. Three would leave below 3°.
        double halfHopRad = 1500.0 / 6371;
        double expectedRad = Math.Atan(1 / Math.Tan(halfHopRad) - 6371.0 / 6671 / Math.Sin(halfHopRad));
        Assert.Equal(double.RadiansToDegrees(expectedRad), far.TakeOffAngleDeg, 1e-6);
        Assert.Null(far.ElevationDeg);
        Assert.Equal(near.ElevationDeg, near.TakeOffAngleDeg);
    }

    [Theory]
    [InlineData(9000)]
    [InlineData(12_000)]
    public void The_long_method_steps_where_its_lower_limit_gains_a_hop(double distanceKm)
    {
        HfCircuitHour Hour(double offsetKm) => new HfPredictor(HfData.BuiltIn).At(Eastward(new(0, 0), distanceKm + offsetKm), 3, 16, 90);
        (HfCircuitHour before, HfCircuitHour after) = (Hour(-0.001), Hour(0.001));

        // Two more penetration points, and nothing else of eq. (39), make the whole step.
        Assert.Equal(before.Path.Long.AbsorptionPoints.Length + 2, after.Path.Long.AbsorptionPoints.Length);
        double stepDb = after.Signal(7).FieldStrengthDbuVm - before.Signal(7).FieldStrengthDbuVm;
        LongPathHour withNewLimit = before.Long with { LowerLimitMHz = after.Long.LowerLimitMHz };
        double byLimitDb = withNewLimit.FieldDbuVm(7, 0, 0, 0) - before.Long.FieldDbuVm(7, 0, 0, 0);
        Assert.InRange(Math.Abs(stepDb), 0.1, 10);
        Assert.Equal(byLimitDb, stepDb, 0.01);
    }

    private static HfCircuit Eastward(Position start, double distanceKm) =>
        new(start, new GreatCircle(start, 90, distanceKm).PositionAt(distanceKm));
}
