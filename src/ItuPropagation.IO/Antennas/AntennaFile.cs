using System.Text.RegularExpressions;
using ItuPropagation.Antennas;
using ItuPropagation.IO.Files;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Antennas;

/// <summary>An antenna file as VOACAP uses it.</summary>
/// <param name="Antenna">The antenna.</param>
/// <param name="TakesDesignFrequency">Whether a deck may give it a design frequency.</param>
/// <param name="Remark">What to tell the user of it, if anything.</param>
internal sealed record VoacapAntenna(HfAntenna Antenna, bool TakesDesignFrequency = false, string? Remark = null);

/// <summary>Reads VOACAP's antenna files, whose tables ITURHFProp uses too, and the output of NEC.</summary>
internal sealed partial class AntennaFile
{
    /// <summary>A table of type 13 takes about 270 kB, and one of type 90 twice that.</summary>
    public const long MostBytes = 8 << 20;

    private const int MostParameters = 40;

    /// <summary>
    /// An array whose file states a peak further than this from our model's has been scaled on purpose.
    /// </summary>
    private const double OwnPeakDb = 1.5;

    private static readonly BoundedCache<(
        string Path, long Length, DateTime Written, double AddedDb), HfAntenna> Kept = new(128);

    private readonly string path;
    private readonly List<string> lines;

    /// <summary>The number of lines read.</summary>
    private int line;

    private string name = "";
    private double[] parameters = [];

    private AntennaFile(string path)
    {
        (this.path, lines) = (path, TextFile.ReadLines(path, MostBytes));
        ReadHead();
    }

    private double MaxGainDbi => parameters[0];

    private double Type => parameters[1];

    /// <summary>
    /// The antenna of a file, given by its full path. After a table of type 13, " gain=6dB" adds to all its gains. The file
    /// is read again only if it has changed.
    /// </summary>
    public static HfAntenna Read(string text)
    {
        (string path, double addedDb) = (text, 0);
        if (!File.Exists(text) && AddedGain().Match(text) is { Success: true } match
            && NumberText.TryParsePlain(match.Groups["gain"].Value, out addedDb))
        {
            path = text[..match.Index];
            Check.InRange(addedDb, -100, 60, "Gain", "dB");
        }

        if (!File.Exists(path))
        {
            return Load(path, addedDb);
        }

        var file = new FileInfo(path);
        return Kept.Get((path, file.Length, file.LastWriteTimeUtc, addedDb), static key => Load(key.Path, key.AddedDb));
    }

    /// <summary>
    /// Unlike ITURHFProp, VOACAP adds the maximum gain to a table of type 13. It takes no design frequency from a
    /// file.
    /// </summary>
    public static VoacapAntenna ReadForVoacap(string path)
    {
        HfAntenna antenna = Read(path);
        if (antenna is SampledAntenna)
        {
            return new VoacapAntenna(antenna);
        }

        var file = new AntennaFile(path);
        if (file.Type == 13 && file.MaxGainDbi != 0)
        {
            string? remark = Math.Abs(antenna.Peak(1).GainDbi - file.MaxGainDbi) < 1
                ? InvariantText.Of($"VOACAP adds the maximum gain of '{path}', {file.MaxGainDbi} dBi, to a table that seems to hold it already, and so does this run")
                : null;
            return new VoacapAntenna(Read(InvariantText.Of($"{path} gain={file.MaxGainDbi}dB")), Remark: remark);
        }

        bool takesDesign = new VoacapModels(file.parameters).TakesDesignFrequency;
        return new VoacapAntenna(takesDesign ? file.Model(withDesign: false) : antenna, takesDesign);
    }

    /// <summary>
    /// The file that a job names, or null. Jobs come from other machines, so either slash will do, case is ignored in the file's
    /// name, and that name alone is tried in each folder too.
    /// </summary>
    public static string? Find(string name, IEnumerable<string> folders)
    {
        string relative = name.Replace('\\', '/');
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        return relative.AsSpan().ContainsAny("\0*?") || Path.GetFileName(relative).Length == 0 ? null : (
            from form in (string[])[relative, Path.GetFileName(relative)]
            from folder in folders
            let full = Path.GetFullPath(form, folder)
            where Directory.Exists(Path.GetDirectoryName(full))
            from found in File.Exists(full) ? [full] : Directory.EnumerateFiles(Path.GetDirectoryName(full)!, Path.GetFileName(full), anyCase)
            select found).FirstOrDefault();
    }

    [GeneratedRegex(@" gain=(?<gain>-?[0-9.]+)(?:dB)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex AddedGain();

    private static HfAntenna Load(string path, double addedDb) => FileKind.Naming(path, Readers.Antenna, () =>
    {
        AntennaFile? file = FileKind.Of(path) == FileKind.NecOutput ? null : new AntennaFile(path);
        if (addedDb != 0 && file?.Type != 13)
        {
            throw new PropagationException(
                "InvalidAntenna", $"Only a table of type 13 takes gain= after its path, and '{path}' is none.");
        }

        return file?.Parse(addedDb) ?? NecOutput.Read(path);
    });

    private void ReadHead()
    {
        name = NextLine("a name").Trim();
        if (name.EndsWith(" parameters", StringComparison.OrdinalIgnoreCase) && char.IsAsciiDigit(name[0]))
        {
            // The name is blank, and this is the count.
            (name, line) = ("", line - 1);
        }

        double count = FirstNumber("the number of parameters");
        if (count is not (>= 2 and <= MostParameters) || !double.IsInteger(count))
        {
            throw Fault($"{count} is not the number of parameters, which is 3 or 4 in a table of gains");
        }

        parameters =
        [
            .. Enumerable.Range(1, (int)count).Select(number => FirstNumber(InvariantText.Of($"parameter {number}"))),
        ];
        if (MaxGainDbi is < -100 or > 60)
        {
            throw Fault($"the maximum gain, {MaxGainDbi} dBi, is not from -100 to 60");
        }
    }

    private HfAntenna Parse(double addedDb)
    {
        string text = addedDb == 0 ? path : InvariantText.Of($"{path} gain={addedDb}dB");
        return Type switch
        {
            0 => HfAntenna.WithGain(MaxGainDbi),
            11 => new TabulatedAntenna(text, name, TableAxis.None, Gains(blocks: 1, firstLabel: null, MaxGainDbi)),
            13 => new TabulatedAntenna(
                text, name, TableAxis.Azimuth, Gains(TabulatedAntenna.Azimuths, firstLabel: 0, addedDb)),
            14 => new TabulatedAntenna(
                text,
                name,
                TableAxis.Frequency,
                Gains(TabulatedAntenna.Frequencies, firstLabel: 1, MaxGainDbi, hasEfficiency: true)),
            90 => ListedGains(),
            _ => Model(withDesign: true),
        };
    }

    private HfAntenna Model(bool withDesign)
    {
        var models = new VoacapModels(parameters);
        try
        {
            if (models.Text() is { } text)
            {
                // A type 1 curtain whose two frequencies are the same is cut for whichever is used.
                bool hasDesign = withDesign && Type == 1 && parameters[7] != parameters[4] && parameters[7] != 0;
                string design = hasDesign ? InvariantText.Of($" design={parameters[7]}") : "";
                return HfAntenna.Parse(text + design + (models.TakesDesignFrequency && Type != 1 ? OwnPeak(text) : ""));
            }
        }
        catch (PropagationException error)
        {
            throw Fault($"its antenna cannot be built. {error.Message.TrimEnd('.')}");
        }

        string what = VoacapModels.NameOf(Type) is { } known ? $" ({known})" : "";
        throw new PropagationException(
            "UnsupportedAntennaType",
            $"'{path}' is an antenna of type {Type}{what}, for which there is no model. "
            + $"Give its pattern as a table of type 13 or 14, or as the output of NEC.");
    }

    /// <summary>
    /// VOACAP scales an array to the peak in its file, as it does a quadrant that is to stand for 4 dBi all round.
    /// </summary>
    private string OwnPeak(string text)
    {
        double frequencyMHz = Math.Clamp(parameters[4], 2, 30);
        double differenceDb = Math.Round(MaxGainDbi - HfAntenna.Parse(text).Peak(frequencyMHz).GainDbi, 1);
        return MaxGainDbi != 0 && Math.Abs(differenceDb) > OwnPeakDb ? InvariantText.Of($" gain={differenceDb}") : "";
    }

    /// <summary>
    /// Type 90 has for each frequency a gain to add, and then lines of azimuth, elevation and gain.
    /// </summary>
    private SampledAntenna ListedGains()
    {
        var grid = new PatternGrid(path);
        (double frequencyMHz, double addedDb) = (0, 0);
        while (line < lines.Count)
        {
            switch (NumberText.Normalize(lines[line++]).ToUpperInvariant().Split([' ', '\t'], 5, StringSplitOptions.RemoveEmptyEntries))
            {
                case [] or [['#', ..], ..] or ["ANTENNA_EFFICIENCY", ..]:
                    break;
                case ["FREQUENCY", var value, ..]:
                    frequencyMHz = Number(value, "a frequency");
                    break;
                case ["NORMALIZE", var value, ..]:
                    addedDb = Number(value, "a gain");
                    break;
                case [var azimuth, var elevation, var gain] when Number(gain, "a gain") + addedDb is <= 100 and var gainDbi:
                    grid.Add(frequencyMHz, Number(azimuth, "an azimuth"), Number(elevation, "an elevation"), gainDbi);
                    break;
                default:
                    throw Fault($"it needs an azimuth, an elevation and a gain of up to 100 dBi");
            }
        }

        return grid.IsEmpty
            ? throw Fault($"the file ends before its gains")
            : grid.ToAntenna(name, "Is the file cut short?");
    }

    private double[] Gains(int blocks, int? firstLabel, double offsetDb, bool hasEfficiency = false)
    {
        double[] gainsDbi = new double[blocks * TabulatedAntenna.Elevations];
        using IEnumerator<double> numbers = Numbers().GetEnumerator();
        int count = 0;
        double Next() => numbers.MoveNext() ? numbers.Current : throw Fault($"the file ends after {count} of its {gainsDbi.Length} gains");
        for (int block = 0; block < blocks; block++)
        {
            if (firstLabel is { } first && Next() != first + block)
            {
                throw Fault($"{numbers.Current} stands where the block for {first + block} should start. Each block has 91 gains");
            }

            _ = hasEfficiency ? Next() : 0;
            for (int elevationDeg = 0; elevationDeg < TabulatedAntenna.Elevations; elevationDeg++, count++)
            {
                gainsDbi[count] = Next() is >= -1000 and <= 100 ? numbers.Current + offsetDb : throw Fault($"{numbers.Current} is not a gain from -1000 to 100 dB");
            }
        }

        return numbers.MoveNext() ? throw Fault($"{numbers.Current} follows the last of the {gainsDbi.Length} gains") : gainsDbi;
    }

    /// <summary>The numbers of the remaining lines. Fields may touch, so a minus sign starts a new one.</summary>
    private IEnumerable<double> Numbers()
    {
        while (line < lines.Count)
        {
            string text = NumberText.Normalize(lines[line++]);
            for (int start = 0, end; start < text.Length; start = end)
            {
                for (end = start + 1; end < text.Length && !char.IsWhiteSpace(text[end]) && (text[end] != '-' || text[end - 1] is 'e' or 'E');)
                {
                    end++;
                }

                if (!text.AsSpan(start, end - start).IsWhiteSpace())
                {
                    yield return Number(text.AsSpan(start, end - start).Trim(), "a gain");
                }
            }
        }
    }

    private double FirstNumber(string what) => Number(NumberText.Normalize(NextLine(what)).Split([' ', '\t', '['], 2)[0], what);

    private double Number(ReadOnlySpan<char> text, string what) => NumberText.TryParsePlain(text, out double value)
        ? value
        : throw Fault($"'{text[..Math.Min(text.Length, 40)].ToString()}' stands where {what} should, and is not a number with a decimal point");

    private string NextLine(string what)
    {
        while (line < lines.Count)
        {
            if (!string.IsNullOrWhiteSpace(lines[line++]))
            {
                return lines[line - 1];
            }
        }

        throw Fault($"the file ends where {what} should be");
    }

    private PropagationException Fault(InvariantText reason) =>
        new("InvalidAntennaFile", $"'{path}' is not a sound antenna file. Line {line}: {reason.ToString()}.");
}
