using System.Text.RegularExpressions;
using ItuPropagation.Quantities;

namespace ItuPropagation.Antennas;

/// <summary>What may follow a model's name, as <c>name=value</c>. The order is that of an antenna's text.</summary>
internal enum AntennaOption
{
    Height,
    Elements,
    Length,
    Reflector,
    Director,
    Spacing,
    Stack,
    Behind,
    Angle,
    Slope,
    Slew,
    Design,
    Ground,
    Conductivity,
    Permittivity,
    Gain,
    Loss,
    Floor,
}

/// <summary>The text of a modelled antenna, taken apart: a kind, the numbers of its designation, and options.</summary>
internal sealed partial class AntennaSpec
{
    private const int MostLetters = 400;

    private readonly Dictionary<AntennaOption, string> given = [];
    private readonly SortedDictionary<AntennaOption, string> echoed = [];

    private AntennaSpec(AntennaKind kind, double[] numbers) => (Kind, Numbers) = (kind, numbers);

    public AntennaKind Kind { get; }

    public IReadOnlyList<double> Numbers { get; }

    /// <summary>The designation with which a text starts, if its kind is known.</summary>
    public static string? Designation(string text) =>
        Head().Match(text.Trim()) is { Success: true } head && AntennaCatalogue.Find(head.Groups["kind"].Value) is not null ? head.Value.Trim() : null;

    public static AntennaSpec Read(string text)
    {
        string plain = NumberText.Normalize(text.Length <= MostLetters ? text : throw Unknown(text[..40] + "..."));
        Match head = Head().Match(plain);
        AntennaKind kind = (head.Success ? AntennaCatalogue.Find(head.Groups["kind"].Value) : null) ?? throw Unknown(text);
        string rest = plain[head.Length..];
        if (kind.Numbers.Length == 0 && head.Groups["number"].Success)
        {
            // 'Dipole 12m' is short for its first option. Without the blank it is more likely a file, such as dipole.13.
            rest = plain[head.Groups["kind"].Length..];
            rest = rest[0] == ' ' ? $"{kind.Options[0]}={rest}" : rest;
        }

        double[] numbers = kind.Numbers.Length == 0 ? [] : [.. head.Groups["number"].Captures.Select(number => QuantityParser.Parse(number.Value, Unit.None))];
        var spec = new AntennaSpec(kind, numbers);
        string[] parts = OptionName().Split(rest);
        if (numbers.Length != kind.Numbers.Length || parts[0].Trim().Length > 0)
        {
            throw new PropagationException("InvalidAntenna", $"'{text}' is not how this antenna is written. {kind.Usage}");
        }

        for (int i = 1; i < parts.Length; i += 2)
        {
            spec.Add(parts[i], parts[i + 1].Trim());
        }

        return spec;
    }

    /// <summary>A number of the designation that counts something.</summary>
    public int Count(int index, int most) => Check.InRange(QuantityParser.Whole(Numbers[index]), 1, most, Kind.Numbers[index]);

    public double Number(int index, double lowest, double highest, string unit) => Check.InRange(Numbers[index], lowest, highest, Kind.Numbers[index], unit);

    public string? Text(AntennaOption option) => given.GetValueOrDefault(option);

    /// <summary>An option's value, if it is given. It then becomes part of the antenna's text.</summary>
    public double? Quantity(AntennaOption option, Unit unit, double lowest, double highest, string remedy = "")
    {
        if (Text(option) is not { } text)
        {
            return null;
        }

        string name = option == AntennaOption.Design ? "DesignFrequency" : option.ToString(), symbol = UnitTable.Symbol(unit);
        double value = Check.InRange(QuantityParser.Parse(text, unit), lowest, highest, name, symbol, remedy);
        Echo(option, InvariantText.Of($"{value}{(unit == Unit.Deg ? "" : symbol)}"));
        return value;
    }

    /// <summary>An option that counts something, if it is given.</summary>
    public int? Whole(AntennaOption option, int fewest, int most) =>
        Quantity(option, Unit.None, fewest, most) is { } value ? QuantityParser.Whole(value) : null;

    /// <summary>A height or a length, in metres or, with the unit wl, in wavelengths.</summary>
    public Dimension? Size(AntennaOption option)
    {
        if (Text(option) is { } text && text.EndsWith("wl", StringComparison.OrdinalIgnoreCase))
        {
            double wavelengths = Check.InRange(QuantityParser.Parse(text[..^2], Unit.None), 0.01, 10, option.ToString(), "wl");
            Echo(option, InvariantText.Of($"{wavelengths}wl"));
            return new Dimension(wavelengths, InWavelengths: true);
        }

        return Quantity(option, Unit.M, 0.1, 500) is { } metres ? new Dimension(metres, InWavelengths: false) : null;
    }

    public void Echo(AntennaOption option, string value) => echoed[option] = value;

    /// <summary>The one spelling of what has been read.</summary>
    public override string ToString()
    {
        string numbers = string.Join('/', Numbers.Select(number => InvariantText.Of($"{number}")));
        return string.Join(' ', [$"{Kind.Name} {numbers}".TrimEnd(), .. echoed.Select(option => $"{Spelling(option.Key)}={option.Value}")]);
    }

    public static string Spelling(AntennaOption option) => option.ToString().ToLowerInvariant();

    private void Add(string name, string value)
    {
        bool isKnown = Enum.TryParse(name, ignoreCase: true, out AntennaOption option);

        // A monopole's height is its length.
        option = option == AntennaOption.Height && Kind.Options is [AntennaOption.Length, ..] ? AntennaOption.Length : option;
        if (!isKnown || !Kind.Takes(option))
        {
            throw new PropagationException("InvalidAntenna", $"The antenna {Kind.Name} has no '{name}'. {Kind.Usage}");
        }

        if (!given.TryAdd(option, value))
        {
            throw new PropagationException("InvalidAntenna", $"The antenna's '{name}' is given twice.");
        }
    }

    private static PropagationException Unknown(string text) => new(
        "UnknownAntenna",
        $"'{text}' is not an antenna. Write Isotropic, a gain such as 6dBi, the path of a file, or a model: {string.Join(", ", AntennaCatalogue.Examples)}.");

    [GeneratedRegex(@"^(?<kind>[A-Za-z]+(?:[ -]?(?:[Vv](?:ee)?|[Ll]|[Pp]eriodic|[Ww]ire|[Dd]ipole|[Rr]hombic)\b)?(?:\([Ss]\))?)\s*(?:(?<number>[0-9]*[.,]?[0-9]+)(?:\s*/\s*(?<number>[0-9]*[.,]?[0-9]+))*)?")]
    private static partial Regex Head();

    [GeneratedRegex(@"(?:^|[\s,;]+)([A-Za-z]+)\s*=")]
    private static partial Regex OptionName();
}

/// <summary>A length in metres, or in wavelengths at the design frequency.</summary>
internal readonly record struct Dimension(double Value, bool InWavelengths)
{
    /// <summary>The length in wavelengths at the operating frequency.</summary>
    public double At(Tuning tuning) => InWavelengths ? Value * tuning.Ratio : Value / tuning.WavelengthM;
}

/// <summary>The operating frequency, and its ratio to the design frequency.</summary>
internal readonly record struct Tuning(double FrequencyMHz, double Ratio)
{
    public double WavelengthM => 299.792458 / FrequencyMHz;
}
