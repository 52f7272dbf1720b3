namespace ItuPropagation.Quantities;

/// <summary>One way to write a quantity: a power of ten away from the bare unit, or else a formula.</summary>
internal sealed record UnitSpelling(string Symbol, int PowerOfTen = 0, Func<double, double>? Convert = null);

/// <summary>The symbols that each kind of quantity may carry. The first is the bare unit's own.</summary>
internal static class UnitTable
{
    private const double MetresPerFoot = 0.3048;
    private const double MetresPerMile = 1609.344;
    private const double MetresPerNauticalMile = 1852;

    private static readonly UnitSpelling[]?[] Built = new UnitSpelling[]?[64];

    public static UnitSpelling[] Spellings(Unit unit) => Built[(int)unit] ??= Build(unit);

    public static string Symbol(Unit unit) => Spellings(unit) is [var first, ..] ? first.Symbol : "";

    private static UnitSpelling[] Build(Unit unit) => unit switch
    {
        Unit.MHz => [new("MHz"), new("Hz", -6), new("kHz", -3), new("GHz", 3)],
        Unit.KHz => [new("kHz"), new("Hz", -3), new("MHz", 3)],
        Unit.Hz => [new("Hz"), new("kHz", 3), new("MHz", 6)],
        Unit.W => [new("W"), new("mW", -3), new("kW", 3), new("MW", 6), Level("dBW", 0), Level("dBm", -30), Level("dBkW", 30)],
        Unit.Km => [new("km"), new("m", -3), Times("mi", MetresPerMile, 1000), Times("nmi", MetresPerNauticalMile, 1000), Times("ft", MetresPerFoot, 1000)],
        Unit.M => [new("m"), new("km", 3), new("cm", -2), Times("ft", MetresPerFoot)],
        Unit.SiemensPerM => [new("S/m"), new("mS/m", -3)],
        Unit.Db => [new("dB"), new("dBi")],
        Unit.DbW => [new("dBW"), new("dBm", 0, dbm => dbm - 30)],
        Unit.DbuVm => [new("dBuV/m"), new("dBuVm"), new("dB(uV/m)"), new("dBu"), Field("uV/m", 0), Field("mV/m", 60), Field("V/m", 120)],
        Unit.V => [new("V"), new("kV", 3), new("mV/m")],
        Unit.Mrad => [new("mrad"), new("rad", 3), Times("deg", 1000 * Math.PI, 180)],
        Unit.Deg => [new("deg"), Times("rad", 180, Math.PI), Times("mrad", 0.18, Math.PI)],
        Unit.Hours => [new("h"), Times("min", 1, 60)],
        Unit.Minutes => [new("min"), Times("s", 1, 60), Times("h", 60)],
        Unit.Seconds => [new("s"), new("ms", -3), Times("min", 60), Times("h", 3600)],
        Unit.Ms => [new("ms"), new("us", -3), new("s", 3)],
        Unit.Percent => [new("%")],
        Unit.MPerS => [new("m/s"), Times("km/h", 1, 3.6), Times("mph", MetresPerMile, 3600), Knots("kn"), Knots("kt"), Knots("kts"), Knots("knots")],
        Unit.Celsius => [new("C"), new("degC"), new("K", 0, kelvin => kelvin - 273.15)],
        _ => [],
    };

    private static UnitSpelling Times(string symbol, double factor, double divisor = 1) => new(symbol, 0, value => value * factor / divisor);

    private static UnitSpelling Knots(string symbol) => Times(symbol, MetresPerNauticalMile, 3600);

    private static UnitSpelling Level(string symbol, double referenceDbW) => new(symbol, 0, level => Math.Pow(10, (level + referenceDbW) / 10));

    private static UnitSpelling Field(string symbol, double referenceDbuVm) => new(symbol, 0, field => 20 * Math.Log10(field) + referenceDbuVm);
}
