using System.Globalization;
using ItuPropagation.Antennas;
using ItuPropagation.Geodesy;
using ItuPropagation.IO.Antennas;
using ItuPropagation.IO.Files;
using ItuPropagation.IO.Tables;
using ItuPropagation.Jobs;
using ItuPropagation.Noise;
using ItuPropagation.Skywave;

namespace ItuPropagation.IO.Jobs;

/// <summary>Turns the settings of an ITURHFProp input file into a job, with that program's ranges and defaults.</summary>
internal sealed class JobFile(JobLines lines, string[] antennaFolders)
{
    /// <summary>Far above the 12 months, 24 hours and 32 frequencies that the program takes.</summary>
    private const int MostListed = 1000;

    /// <summary>The environments, in the order of the numbers 0 to 5 that the program also takes for them.</summary>
    private static readonly string[] NumberedNoise = ["CITY", "RESIDENTIAL", "RURAL", "QUIETRURAL", "NOISY", "QUIET"];

    /// <summary>Reads a job. Its antennas are looked for beside it, and then in the other folders.</summary>
    public static IturHfPropJob Read(string path, IEnumerable<string> antennaFolders, Action<string> warn) =>
        FileKind.Naming(
            path,
            Readers.Job,
            () => new JobFile(new JobLines(path, warn), [Path.GetDirectoryName(path)!, .. antennaFolders]).Job());

    private IturHfPropJob Job()
    {
        bool longPath = lines.Choice("Path.SorL", "SHORTPATH", "LONGPATH") == "LONGPATH";
        bool faces = lines.Choice("AntennaOrientation", "TX2RX", "MANUAL", "ARBITRARY") == "TX2RX";
        (Position from, Position aim) = (Place("Path.L_tx", matters: true), Place("Path.L_rx", matters: false));
        double requiredSirDb = lines.Number("Path.SIRr", -30, 200) ?? 0;
        return new IturHfPropJob
        {
            Name = lines.Text("PathName") ?? "",
            Year = lines.Whole("Path.year", 1900, 2100) ?? 2022,
            Tx = Terminal("TX", from, faces ? GreatCircle.Between(from, aim, longPath).AzimuthDeg : null),
            Rx = Terminal("RX", aim, faces ? GreatCircle.Between(aim, from, longPath).AzimuthDeg : null),
            FacesReceiver = faces,
            Receivers = Receivers(),
            LongPath = longPath,
            Months = WholeNumbers("Path.month", 12, room: 12),
            Hours = WholeNumbers("Path.hour", 24, room: 24),
            FrequenciesMHz = List("Path.frequency", areWhole: false, highest: 30, room: 32),
            SunspotNumber = lines.Whole("Path.SSN", 0, 311) ?? Assumed("Path.SSN", 99),
            PowerDbKw = lines.Number("Path.txpower", -30, 60) ?? 0,
            Receiver = Receiver(requiredSirDb),
            RequiredSirDb = requiredSirDb,
            Percent = lines.Whole("Path.SNRXXp", 1, 99) ?? 99,
            ToleratedSpread = (lines.Number("Path.T0", 0, 1000) ?? 0, lines.Number("Path.F0", 0, 1000) ?? 0),
            Options = Options(),
        };
    }

    private double Assumed(string keyword, double value)
    {
        lines.Note($"has no usable line for {keyword}, so {value} is taken, as in ITURHFProp");
        return value;
    }

    private Position Place(string prefix, bool matters)
    {
        double Degrees(string keyword, double limit) => lines.Number(keyword, -limit, limit) ?? (matters ? Assumed(keyword, 0) : 0);
        return new Position(Degrees(prefix + ".lat", 90), AreaGrid.Wrapped(Degrees(prefix + ".lng", 360)));
    }

    private double[] List(string keyword, bool areWhole, int highest, int room)
    {
        double[] list = lines.Numbers(keyword, areWhole, 1, highest) ?? throw lines.Missing(keyword);
        if (list.Length > MostListed)
        {
            throw lines.Fault(keyword, $"it has {list.Length} values. The limit is {MostListed}", "JobTooLarge");
        }

        if (list.Length > room)
        {
            lines.Warn(keyword, $"ITURHFProp has room for {room} values. This run takes all {list.Length}");
        }

        return list;
    }

    private int[] WholeNumbers(string keyword, int highest, int room) =>
        Array.ConvertAll(List(keyword, areWhole: true, highest, room), value => (int)value);

    private JobTerminal Terminal(string end, Position position, double? facingDeg)
    {
        (string fileKey, string gainKey, string bearingKey) = (end + "AntFilePath", end + "GOS", end + "Bearing");
        string name = lines.FileName(fileKey) ?? throw lines.Missing(fileKey);
        double gainDb = lines.Number(gainKey, -100, 60) ?? 0;
        double bearingDeg = (facingDeg is null ? lines.Number(bearingKey, 0, 360) : lines.Number(bearingKey, -1e6, 1e6)) ?? 0;
        HfAntenna antenna = HfAntenna.WithGain(gainDb);
        if (name != "ISOTROPIC")
        {
            antenna = AntennaFile.Read(AntennaFile.Find(name, antennaFolders) ?? throw lines.Fault(
                fileKey, $"there is no antenna file '{name}' beside the job or in the current folder. Give its folder as -AntennaPath, or write \"ISOTROPIC\"", "FileNotFound"));
            if (gainDb != 0)
            {
                lines.Warn(gainKey, $"ITURHFProp ignores it for an antenna from a file, and so does this run");
            }
        }

        if (facingDeg is not null && bearingDeg != 0 && antenna.DependsOnAzimuth)
        {
            lines.Warn(bearingKey, $"ITURHFProp ignores it unless AntennaOrientation is \"MANUAL\", and so does this run");
        }

        return new JobTerminal(lines.Text($"Path{end}Name") ?? "", position, antenna, facingDeg ?? bearingDeg, gainDb);
    }

    private ReceiverGrid Receivers()
    {
        (double southDeg, double northDeg) = (Edge(90, "LL.lat", "LR.lat", "SE.lat"), Edge(90, "UL.lat", "UR.lat", "NW.lat"));
        (double westDeg, double eastDeg) = (Edge(180, "LL.lng", "UL.lng", "NW.lng"), Edge(180, "LR.lng", "UR.lng", "SE.lng"));
        if (northDeg < southDeg || eastDeg < westDeg)
        {
            throw lines.Refuse($"has its receivers from {southDeg},{westDeg} in the south-west to {northDeg},{eastDeg} in the north-east. The rectangle may not be upside down or cross 180°");
        }

        // Along a side of no length, any step will do.
        double Step(string keyword, double spanDeg) => lines.Number(keyword, spanDeg > 0 ? 0 : -1e6, 1e6)
            ?? double.RadiansToDegrees(1);
        var grid = new ReceiverGrid(
            new Position(southDeg, westDeg), new Position(northDeg, eastDeg), Step("latinc", northDeg - southDeg), Step("lnginc", eastDeg - westDeg));
        return grid.Rows * grid.Columns <= ReceiverGrid.MostReceivers
            ? grid
            : throw lines.Refuse($"asks for more than {ReceiverGrid.MostReceivers:N0} receivers, which is the limit. Raise latinc and lnginc", "JobTooLarge");
    }

    /// <summary>One side of the rectangle, on which all the corners that are given must agree.</summary>
    private double Edge(double limitDeg, params string[] keywords)
    {
        (string Keyword, double? Deg)[] given = [.. keywords.Select(keyword => (keyword, Deg: lines.Number(keyword, -limitDeg, limitDeg))).Where(corner => corner.Deg is not null)];
        double edgeDeg = given.FirstOrDefault().Deg ?? throw lines.Missing(keywords[0]);
        return Array.Find(given, corner => corner.Deg != edgeDeg) is { Keyword: not null } stray
            ? throw lines.Fault(stray.Keyword, $"{stray.Deg} differs from {given[0].Keyword}, {edgeDeg}. The corners must make a rectangle")
            : edgeDeg;
    }

    private HfReceiver Receiver(double requiredSirDb)
    {
        ManMadeNoise noise = Noise();
        var windows = new DigitalWindows(lines.Number("Path.TW", 0, 50) ?? 0, lines.Number("Path.FW", 0, 1000) ?? 0, lines.Number("Path.A", 0, 1000) ?? 0, requiredSirDb);
        bool isDigital = lines.Choice("Path.Modulation", "ANALOG", "DIGITAL") == "DIGITAL";
        if (isDigital)
        {
            lines.Warn(
                "Path.Modulation",
                $"ITURHFProp's digital figures are defective. These follow P.533, so SNR, SNRXXp, SIR, DuSI, DlSI, RSN, RT, RF, BCR, OCR, OCRs, probocc, MIR and the delays may differ from that program's");
        }

        return new HfReceiver(lines.Number("Path.BW", 0.005, 3e6) ?? throw lines.Missing("Path.BW"), lines.Number("Path.SNRr", -30, 200) ?? 0, noise)
        {
            Windows = isDigital ? windows : null,
        };
    }

    private ManMadeNoise Noise()
    {
        const string Keyword = "Path.ManMadeNoise";
        string text = lines.ChoiceOrNumber(Keyword, "NOISY", "CITY", "RESIDENTIAL", "RURAL", "QUIETRURAL", "QUIET")
            ?? "NOISY";
        if (NumberedNoise.Contains(text))
        {
            return ManMadeNoise.Environments[text];
        }

        double number = double.Parse(text, CultureInfo.InvariantCulture);
        if (double.IsInteger(number) && number >= 0 && number < NumberedNoise.Length)
        {
            return ManMadeNoise.Environments[NumberedNoise[(int)number]];
        }

        if (number is < 80 or > 204)
        {
            throw lines.Fault(Keyword, $"{number} is out of range. Write a level from 80 to 204, "
                + $"such as 145 for -145 dB(W/Hz), or a word such as \"RURAL\"");
        }

        return ManMadeNoise.FromLevel(-number);
    }

    /// <summary>
    /// The program reads a word up to the next blank, and goes on only if a bar follows that blank.
    /// </summary>
    private HashSet<string> Options()
    {
        const string Keyword = "RptFileFormat";
        var options = new HashSet<string>();
        string rest = lines.Text(Keyword) ?? ReportColumns.All;
        while (true)
        {
            string word = string.Concat(rest.TakeWhile(letter => !char.IsWhiteSpace(letter)));
            string? option = ReportColumns.OptionOf(word);
            if (option is not null)
            {
                options.Add(option);
            }

            WarnOfOption(Keyword, word, option);
            rest = rest[word.Length..].TrimStart();
            if (!rest.StartsWith('|'))
            {
                break;
            }

            rest = rest[1..].TrimStart();
        }

        if (rest.Length > 0)
        {
            lines.Warn(Keyword, $"ITURHFProp drops '{CellText.Excerpt(rest)}', and so does this run. "
                + $"Put ' | ' between options, and no blank before the first");
        }

        return options;
    }

    private void WarnOfOption(string keyword, string word, string? option)
    {
        // RPT_SNRXXP is the option's own column, SNRXXp.
        if (word.Length == 0 || word == option || word is "RPT_SNRXXP" or "RPT_SNRXXp")
        {
            return;
        }

        if (option is null)
        {
            lines.Warn(keyword, $"ITURHFProp ignores '{CellText.Excerpt(word)}', and so does this run: "
                + $"it has no such option");
            return;
        }

        lines.Warn(keyword, $"ITURHFProp goes by how an option starts, "
            + $"so it takes '{CellText.Excerpt(word)}' for {option}, and so does this run");
    }
}
