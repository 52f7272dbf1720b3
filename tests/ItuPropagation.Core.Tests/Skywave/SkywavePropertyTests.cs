using CsCheck;
using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Noise;
using ItuPropagation.Skywave;

namespace ItuPropagation.Tests.Skywave;

public class SkywavePropertyTests
{
    private static readonly HfReceiver Modem = new(3000, 10, ManMadeNoise.Residential) { Windows = new DigitalWindows(3.5, 5, 15, 0) };

    private static readonly Gen<Position> Places = Gen.Select(
        Gen.Frequency((3, Gen.Double[-90, 90]), (1, Gen.OneOf(-90.0, 0, 90))),
        Gen.Frequency((3, Gen.Double[-180, 180]), (1, Gen.OneOf(-180.0, 0, 180))),
        (latitude, longitude) => new Position(latitude, longitude));

    private static readonly Gen<HfCircuit> Circuits = Gen.Select(
        Places, Places, Gen.Int[0, 7], Gen.Double[0, 9500], Gen.Int[0, 3], Gen.OneOf<string>([.. HfMethod.All]),
        (from, other, kind, km, way, method) => new HfCircuit(from, kind switch
        {
            0 => from,
            1 => new Position(-from.LatitudeDeg, from.LongitudeDeg + (from.LongitudeDeg > 0 ? -180 : 180)),
            2 or 3 => other,
            _ => GreatCircle.Between(from, other).PositionAt(km),
        })
        { LongPath = way == 0, Method = method });

    private static readonly Gen<Case> Cases = Gen.Select(
        Circuits, Gen.Int[1, 12], Gen.Int[0, 23], Gen.Frequency((4, Gen.Double[0, 200]), (1, Gen.OneOf(0.0, 311))), Gen.Double[1.6, 30],
        (circuit, month, hour, r12, mhz) => new Case(circuit, month, hour, r12, mhz));

    [Fact]
    public void Results_are_finite_everywhere_on_the_built_in_model() => AssertFinite(HfData.BuiltIn);

    [OfficialFact]
    public void Results_are_finite_everywhere_on_the_official_maps() => AssertFinite(Official.Data);

    [Fact]
    public void Ten_times_the_power_is_10_dB() => Cases.Seeded().Sample(
        at => Assert.Equal(10, (at with { Circuit = at.Circuit with { PowerW = 10_000 } }).FieldDb - at.FieldDb, 1e-9), iter: 1000, threads: 1);

    [Fact]
    public void The_editions_give_the_same_field_in_both_directions() => Cases
        .Where(at => at.Circuit.Method != "ITURHFProp" && GreatCircle.Between(at.Circuit.From, at.Circuit.To) is { LengthKm: > 1 and < 20_000 })
        .Where(at => ((Position[])[at.Circuit.From, at.Circuit.To]).All(end => Math.Abs(end.LatitudeDeg) is > 0.01 and < 89.9 && Math.Abs(end.LongitudeDeg % 15) > 0.01)) // Off the steps of the tables.
        .Seeded().Sample(
            at => Assert.Equal(at.FieldDb, (at with { Circuit = at.Circuit with { From = at.Circuit.To, To = at.Circuit.From } }).FieldDb, 1e-5),
            iter: 500, threads: 1);

    [Fact]
    public void A_predictor_that_has_kept_stages_gives_what_a_new_one_gives()
    {
        var used = new HfPredictor(HfData.BuiltIn);
        Gen.Select(Cases, Cases).Seeded().Sample(
            (first, other) => Assert.All(
                (Case[])[first, first with { Hour = other.Hour }, first with { R12 = other.R12 }, first with { Month = other.Month }, first],
                at => Assert.Equal(at.On(new HfPredictor(HfData.BuiltIn)).Reliability(at.MHz, Modem), at.On(used).Reliability(at.MHz, Modem))),
            iter: 200, threads: 1);
    }

    [Fact]
    public void Vector_functions_agree_with_the_runtime() => Gen.Select(Gen.Double[-2, 2], Gen.Double[-2, 2]).Seeded().Sample(
        (y, x) =>
        {
            Assert.Equal(Math.Atan2(y, x + 0.0), Lanes.Atan2(Lanes.All(y), Lanes.All(x))[0], 2e-15);
            Assert.Equal(Math.Cos(x * Math.PI / 4), Lanes.CosOfAcute(Lanes.All(x * Math.PI / 4))[0], 1e-14);
            Assert.Equal(Math.Sin(4 * x), Lanes.SinCos(Lanes.All(4 * x)).Sin[0], 1e-14);
            Assert.Equal(Math.Cos(4 * x), Lanes.SinCos(Lanes.All(4 * x)).Cos[0], 1e-14);
            Assert.Equal(1, Lanes.Exp(Lanes.All(20 * x))[0] / Math.Exp(20 * x), 1e-14);
            Assert.Equal(20 * y, Lanes.Log(Lanes.All(Math.Exp(20 * y)))[0], 2e-14);
        },
        iter: 2000, threads: 1);

    [Fact]
    public void A_damaged_coefficient_file_gives_only_our_own_error() => Gen.String[Gen.Char["x(2,3)10.E+- \n\n"], 0, 40].Seeded().Sample(
        text => Record.Exception(() => CoefficientFile.Parse("title\n" + text, "file")) is null or PropagationException, iter: 2000, threads: 1);

    private static void AssertFinite(HfData data) => Cases.Seeded().Sample(
        at =>
        {
            HfCircuitHour hour = at.On(new HfPredictor(data));
            HfReliability result = hour.Reliability(at.MHz, Modem);
            foreach (object item in (object[])[result, .. hour.Modes(at.MHz)])
            {
                Assert.DoesNotContain(item.GetType().GetProperties(), property => property.PropertyType != typeof(string) && property.GetValue(item) is double value && !double.IsFinite(value));
            }

            Assert.InRange(result.ReliabilityPercent, 0, 100);
            Assert.InRange(result.DigitalReliabilityPercent!.Value, 0, result.ReliabilityPercent);
            Assert.InRange(result.BasicMufMHz, 0.5, 100);
            Assert.InRange(result.FotMHz, 0.3, result.OperationalMufMHz);
        },
        iter: 1500, threads: 1);

    private sealed record Case(HfCircuit Circuit, int Month, int Hour, double R12, double MHz)
    {
        public double FieldDb => On(new HfPredictor(HfData.BuiltIn)).FieldStrength(MHz).FieldStrengthDbuVm;

        public HfCircuitHour On(HfPredictor predictor) => predictor.At(Circuit, Month, Hour, R12);
    }
}
