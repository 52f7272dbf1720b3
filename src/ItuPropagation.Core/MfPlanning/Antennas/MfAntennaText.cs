using System.Globalization;
using ItuPropagation.Quantities;

namespace ItuPropagation.MfPlanning;

/// <summary>
/// Makes antennas together with their text, and reads that text back. It holds no comma, semicolon or quote.
/// </summary>
internal static class MfAntennaText
{
    private const string ArrayWord = "MfArray", TableWord = "MfPattern";
    private const double UsualPowerW = 1000;

    private static readonly string[] ArrayKeys = ["tower", "augment", "power", "rms", "q"];
    private static readonly string[] TableKeys = ["db", "azimuth", "height", "power", "rms"];

    /// <summary>Whether a text is meant as an LF or MF antenna, and not as an HF one.</summary>
    public static bool IsOne(string text)
    {
        ReadOnlySpan<char> start = text.AsSpan().TrimStart();
        return start.StartsWith(ArrayWord, StringComparison.OrdinalIgnoreCase)
            || start.StartsWith(TableWord, StringComparison.OrdinalIgnoreCase);
    }

    public static MfAntenna OfTowers(
        Tower[] towers, double? powerW, double? rmsMvm, double? qMvm, Augmentation[] augmentations)
    {
        double statedW = CheckSize(powerW, rmsMvm);
        Check.InRange(qMvm ?? 0, 0, MfAntenna.GreatestFieldMvm, "Q", "mV/m");
        string?[] words =
        [
            ArrayWord,
            .. towers.Select(tower => Word("tower", Numbers(tower))),
            .. augmentations.Select(span => Word("augment", [span.AzimuthDeg, span.SpanDeg, span.FieldMvm])),
            Word("power", statedW),
            Word("rms", rmsMvm),
            Word("q", qMvm),
        ];
        return new MfAntenna(Join(words), statedW, new TowerArray(towers, statedW, rmsMvm, qMvm, augmentations));
    }

    public static MfAntenna OfTable(
        double[] attenuationsDb, double[]? azimuthsDeg, double? heightDeg, double? powerW, double? rmsMvm)
    {
        double statedW = CheckSize(powerW, rmsMvm);
        string?[] words =
        [
            TableWord,
            Word("db", attenuationsDb),
            Word("azimuth", azimuthsDeg),
            Word("height", heightDeg),
            Word("power", statedW),
            Word("rms", rmsMvm),
        ];
        return new MfAntenna(
            Join(words), statedW, new AzimuthTable(attenuationsDb, azimuthsDeg, heightDeg, statedW, rmsMvm));
    }

    public static MfAntenna Read(string text)
    {
        string[] words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        bool isArray = words.Length > 0 && NameText.Same(words[0], ArrayWord);
        bool isTable = words.Length > 0 && NameText.Same(words[0], TableWord);
        if (!isArray && !isTable)
        {
            throw MfAntennaErrors.Invalid($"'{text}' is not an LF or MF antenna. Make one with New-MfAntenna.");
        }

        ILookup<string, string> values = Values(words[1..], isArray ? ArrayKeys : TableKeys);
        double? One(string key, Unit unit) =>
            Only(values, key) is { } value ? QuantityParser.Parse(value, unit) : null;
        if (isArray)
        {
            Tower[] towers = [.. values["tower"].Select(ReadTower)];
            Augmentation[] spans = [.. values["augment"].Select(ReadAugmentation)];
            return OfTowers(towers, One("power", Unit.W), One("rms", Unit.V), One("q", Unit.V), spans);
        }

        double[] attenuationsDb = Only(values, "db") is { } table ? List(table) : [];
        double[]? azimuthsDeg = Only(values, "azimuth") is { } azimuths ? List(azimuths) : null;
        return OfTable(
            attenuationsDb, azimuthsDeg, One("height", Unit.Deg), One("power", Unit.W), One("rms", Unit.V));
    }

    /// <summary>The heights A, A and B, or A to D.</summary>
    public static TowerShape ShapeOf(double[] heightsDeg) => heightsDeg switch
    {
        [var a] => new TowerShape(a),
        [var a, var b] => new TowerShape(a, b),
        [var a, var b, var c] => new TowerShape(a, b, c),
        [var a, var b, var c, var d] => new TowerShape(a, b, c, d),
        _ =>
            throw MfAntennaErrors.Invalid(
                "A tower has one to four heights: Height, TopLoad, TotalHeight and UpperLoad."),
    };

    private static double CheckSize(double? powerW, double? rmsMvm)
    {
        if (powerW == 0 || rmsMvm == 0)
        {
            throw MfAntennaErrors.Silent("Its power or its RMS is 0.");
        }

        Check.InRange(rmsMvm ?? 1, 0.001, MfAntenna.GreatestFieldMvm, "Rms", "mV/m");
        return Check.InRange(powerW ?? UsualPowerW, 1e-6, 1e8, "Power", "W");
    }

    private static ILookup<string, string> Values(string[] words, string[] keys)
    {
        string[][] pairs = Array.ConvertAll(words, word => word.Split('='));
        foreach (string[] pair in pairs)
        {
            if (pair.Length != 2 || !keys.Contains(pair[0], StringComparer.OrdinalIgnoreCase))
            {
                throw MfAntennaErrors.Invalid(
                    $"'{string.Join('=', pair)}' is no part of this antenna. Write key=value with: {string.Join(", ", keys)}.");
            }
        }

        return pairs.ToLookup(pair => pair[0], pair => pair[1], StringComparer.OrdinalIgnoreCase);
    }

    private static string? Only(ILookup<string, string> values, string key) => values[key].Count() > 1
        ? throw MfAntennaErrors.Invalid($"The antenna's text gives {key} more than once.")
        : values[key].FirstOrDefault();

    private static double[] List(string text) =>
        Array.ConvertAll(text.Split('/'), part => QuantityParser.Parse(part, Unit.None));

    private static Tower ReadTower(string text) =>
        List(text) is [var ratio, var phase, var spacing, var bearing, .. var heights]
        ? new Tower(ratio, phase, spacing, bearing, ShapeOf(heights))
        : throw MfAntennaErrors.Invalid($"'{text}' is not a tower. Write ratio/phase/spacing/bearing/height.");

    private static Augmentation ReadAugmentation(string text) => List(text) is [var azimuth, var span, var field]
        ? new Augmentation(azimuth, span, field)
        : throw MfAntennaErrors.Invalid($"'{text}' is not an augmentation. Write azimuth/span/field.");

    private static double[] Numbers(Tower tower)
    {
        TowerShape shape = tower.Shape;
        double[] plain = [tower.Ratio, tower.PhaseDeg, tower.SpacingDeg, tower.BearingDeg, shape.HeightDeg];
        if (shape.TotalHeightDeg is { } totalDeg)
        {
            return [.. plain, shape.TopLoadDeg, totalDeg, shape.UpperLoadDeg];
        }

        return shape.TopLoadDeg == 0 ? plain : [.. plain, shape.TopLoadDeg];
    }

    private static string? Word(string key, double? value) => value is { } number ? Word(key, [number]) : null;

    private static string? Word(string key, double[]? values) =>
        values is null
            ? null
            : $"{key}={string.Join('/', values.Select(value => value.ToString(CultureInfo.InvariantCulture)))}";

    private static string Join(string?[] words) => string.Join(' ', words.OfType<string>());
}
