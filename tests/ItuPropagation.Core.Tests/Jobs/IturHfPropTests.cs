using System.Globalization;
using System.Text.RegularExpressions;
using ItuPropagation.IO.Jobs;
using ItuPropagation.Ionosphere;
using ItuPropagation.Jobs;
using ItuPropagation.Tests.Antennas;
using ItuPropagation.Tests.Skywave;
using ItuPropagation.Tests.Tables;

namespace ItuPropagation.Tests.Jobs;

public sealed partial class IturHfPropTests : IDisposable
{
    private const int BannerLines = 7;

    private const string Madrid = """
        PathName "Test"
        Path.L_tx.lat 40.4
        Path.L_tx.lng -3.7
        TXAntFilePath "ISOTROPIC"
        RXAntFilePath "ISOTROPIC"
        TXGOS 2.0
        RXGOS 3.0
        Path.month 4
        Path.hour 14
        Path.SSN 80 // R12
        Path.frequency 14
        Path.BW 3000.0
        Path.SNRr 10.0
        Path.SNRXXp 90
        Path.ManMadeNoise "RURAL"

        """;

    private readonly Scratch scratch = new();
    private readonly List<string> warnings = [];

    public void Dispose() => scratch.Dispose();

    [SharedTheory]
    [InlineData("1-5-85")]
    [InlineData("1-5-85_01")]
    [InlineData("1-8-84")]
    [InlineData("164-1-78")]
    [InlineData("caracas_201805_10_31_B4")]
    [InlineData("itu_old")]
    [InlineData("moscow_201805_10_31_B4")]
    [InlineData("sydney_201805_10_31_B4")]
    public void A_sample_matches_the_programs_report_line_for_line(string name)
    {
        string[] expected = File.ReadAllLines(Shared.File($"samples/iturhfprop/{name}.out"));
        string[] actual = Report(JobFile.Read(Shared.File($"samples/iturhfprop/{name}.in"), [], warnings.Add), ReportForm.Text, Official.Data);
        Assert.Equal(expected.Length, actual.Length);
        Assert.All(expected.Zip(actual).Skip(BannerLines), pair => AssertSame(pair.First, pair.Second));
    }

    /// <summary>From ITURHFProp 14.2: a short, an intermediate and a long path.</summary>
    [OfficialTheory]
    [InlineData("4,14,14.00,59.3000,18.1000,2593.51,4000.00,4894.03,8.53,21.36,21.36,15.79,25.86,24.56,18.16,29.74,1F2,2E,18.12,-109.00,3.00,33.61,35.45,25.64,8.54,6.53,9.20,4.60,2.00,2.00,8.02,4.41,38.59,22.33,9.27,14.30,8.03,-307.00,-307.00,-307.00,0.00,0.00,0.00,87.04,0.00,0.00,0.00,-307.00,1F2,8.53,0.00,146.07,0.96,403.05,-111.67,3.00,15.45,21.36,18.1230,-307.0000,-307.0000,-307.0000,0.0000,0.0000,0.0000,0.0000,0.0000,-307.0000,3.0000,0.0000,-307.0000")]
    [InlineData("4,14,14.00,25.0000,-100.3000,8759.93,4000.00,9123.53,0.00,22.26,22.26,17.02,26.61,25.60,19.58,30.61,3F2,NONE,-17.71,-144.83,3.00,32.94,35.45,25.64,7.40,5.74,9.20,4.60,2.00,2.00,8.23,3.82,38.02,-13.27,9.12,14.10,-27.37,-307.00,-307.00,-307.00,0.00,0.00,0.00,0.00,0.00,0.00,0.00,-307.00,NONE,0.00,0.00,0.00,0.00,0.00,0.00,0.00,0.00,0.00,-14.9718,-18.0960,60.3967,1.4667,-0.1700,32.9692,12.4114,1.4772,1.4881,2.0000,3.0000,1.2201,0.1369")]
    [InlineData("4,14,14.00,-34.6000,-58.4000,10044.52,4000.00,10538.58,0.00,30.73,30.73,25.20,36.06,45.67,37.45,53.59,NONE,NONE,-33.81,-160.93,3.00,33.42,35.45,25.64,7.38,6.13,9.20,4.60,2.00,2.00,8.15,4.08,38.23,-29.54,9.20,14.08,-43.62,-307.00,-307.00,-307.00,0.00,0.00,0.00,0.00,0.00,0.00,0.00,-307.00,NONE,0.00,0.00,0.00,0.00,0.00,0.00,0.00,0.00,0.00,-307.0000,-33.8106,59.1444,1.9773,-0.1700,45.6688,15.1907,1.4862,1.4321,2.0000,3.0000,0.7935,-0.1345")]
    public void Every_column_matches_the_program(string expected) =>
        AssertSame(expected, Report(Job(Madrid + Point(expected.Split(',')[3], expected.Split(',')[4])), ReportForm.Csv, Official.Data)[1]);

    [Fact]
    public void Only_the_report_has_the_floor_of_minus_307()
    {
        IturHfPropJob job = Job(Madrid + Point("3.1", "-40.3") + "Path.frequency 1\nPath.SSN 160\nRptFileFormat \"RPT_PR | RPT_ELE | RPT_GRW | RPT_DOMMODE\"\n");
        Assert.StartsWith("4,14,1.00,360.00,-307.00,-307.00,NONE,0.00,", Report(job, ReportForm.Csv)[1], StringComparison.Ordinal);
        Assert.True(new IturHfPropResult(job.First(HfData.BuiltIn)).ReceivedPowerDbW < -900);
    }

    /// <summary>The table loses 0.1 dB for each degree, and the path arrives from 225.585°. The program's rounding makes 100° into 99°.</summary>
    [Theory]
    [InlineData("100.7", -12.56)]
    [InlineData("100", -12.66)]
    public void A_bearing_is_rounded_down_as_in_the_program(string bearing, double expectedDbi)
    {
        string antenna = Path.GetFileName(scratch.Save(AntennaFileTests.Table(13, (azimuth, _) => -azimuth / 10.0)));
        string job = Madrid + Point("59.3", "18.1")
            + $"RXAntFilePath \"D:\\old\\{antenna.ToUpperInvariant()}\"\nAntennaOrientation \"MANUAL\"\nRXBearing {bearing}\nRptFileFormat \"RPT_GRW\"\n";
        Assert.Equal(InvariantText.Of($"4,14,14.00,{expectedDbi}"), Report(Job(job), ReportForm.Csv)[1]);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(20_000, 3)]
    [InlineData(6_000_000, 3)]
    [InlineData(100_000_000, 2)]
    public void Rows_keep_the_programs_order_however_many_are_held(int rowBytes, int threads)
    {
        IturHfPropJob job = Job(Madrid + "SE.lat 49.7\nNW.lat 49.9\nNW.lng 10\nSE.lng 11.5\nlatinc 0.1\nlnginc 1\nPath.month 5,4\nPath.hour 24,3\nPath.frequency 14, 7,\n");
        Assert.Equal(
            from month in (int[])[5, 4]
            from hour in (int[])[24, 3]
            from frequencyMHz in (double[])[14, 7]
            from latitudeDeg in (double[])[49.7, 49.8, 49.9]
            from longitudeDeg in (double[])[10, 11]
            select (month, hour, frequencyMHz, latitudeDeg, longitudeDeg),
            job.Run(HfData.BuiltIn, NewBatch, rowBytes, threads, default).SelectMany(part => part.Batch.Rows(part.Slot)));

        static ObjectBatch<(int, int, double, double, double)> NewBatch(int receivers, int slots) => new(
            receivers, slots, row => (row.Hour.Context.Month, row.HourNumber, row.FrequencyMHz, row.Path.To.LatitudeDeg, row.Path.To.LongitudeDeg));
    }

    [Theory]
    [InlineData("RPT_ALL")]
    [InlineData("RPT_DUMPPATH")]
    [InlineData("RPT_E | RPT_PR | RPT_SNR")]
    public void An_areas_report_is_those_of_its_points_even_where_rows_outgrow_their_room(string options)
    {
        // So far below the band, a long path's field has more digits than its column has room for.
        string settings = Madrid + $"Path.frequency 1\nRptFileFormat \"{options}\"\n";
        string[] Rows(string more) => [.. Report(Job(settings + more), ReportForm.Table).Skip(options == "RPT_DUMPPATH" ? BannerLines + 2 : 0)];
        string[] expected =
        [
            .. from hour in (int[])[10, 12]
               from longitude in (string[])["40", "50", "60"]
               from line in Rows($"Path.hour {hour}\n" + Point("-40", longitude))
               select line,
        ];
        Assert.Equal(expected, Rows("Path.hour 10,12\nSE.lat -40\nNW.lat -40\nNW.lng 40\nSE.lng 60\nlatinc 1\nlnginc 10\n"));
    }

    [Fact]
    public void Columns_keep_the_programs_order_and_widths()
    {
        IturHfPropJob job = Job(Madrid + Point("59.3", "18.1") + "RptFileFormat = \"RPT_GRW | RPT_N0_E | RPT_D | RPT_RXLOCATION\"\n");
        Assert.Equal(["month,hour,frequency,rxlat,rxlng,distance,n0_E,Grw", "4,14,14.00,59.3000,18.1000,2593.51,2E,3.00"], Report(job, ReportForm.Csv));
        Assert.Equal(["04, 14,   14.000,  59.3000,  18.1000,  2593.51,   2E ,   3.00"], Report(job, ReportForm.Table));
        Assert.Contains("Column 06: D - Path distance (km)", Report(job, ReportForm.Text));
        Assert.Contains("\tdistance =  2593.511", Report(job with { Options = new HashSet<string> { "RPT_DUMPPATH" } }, ReportForm.Text));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("path.txpower 10\n", "spelt Path.txpower")]
    [InlineData(" Path.txpower 10\n", "column 1")]
    [InlineData("Path.txpower 10", "line end")]
    [InlineData("Path.txpower = 10\n", "follows '='")]
    [InlineData("Path.power 10\n", "no such keyword")]
    [InlineData("\\\\Path.txpower 10\n", "starts with //")]
    [InlineData("Path.SorL \"longpath\"\n", "does not know \"longpath\"")]
    [InlineData("RptFileFormat \"RPT_E | RPT_FOO\"\n", "RPT_FOO")]
    [InlineData("Path.SorL LONGPATH\n", "double quotes")]
    [InlineData("Path.SorL \"LONGPATH\" // or \"SHORTPATH\"\n", "does not know")]
    [InlineData("Path.txpower \"10\"\n", "no plain number")]
    [InlineData("Path.Modulation \"DIGITAL\"\n", "defective")]
    public void What_the_program_ignores_is_ignored_with_a_warning(string line, string expected)
    {
        IturHfPropJob job = Job(Madrid + Point("59.3", "18.1") + line);
        Assert.Equal((0, false), (job.PowerDbKw, job.LongPath));
        Assert.Matches("line 20: .*" + Regex.Escape(expected), Assert.Single(warnings));
    }

    [Theory]
    [InlineData("Path.hour 0", "InvalidJob")]
    [InlineData("Path.SorL \"LONGPATH", "InvalidJob")]
    [InlineData("Path.ManMadeNoise -140", "InvalidJob")]
    [InlineData("UR.lat 60", "InvalidJob")]
    [InlineData("SE.lat 70", "InvalidJob")]
    [InlineData("TXAntFilePath \"none.13\"", "FileNotFound")]
    [InlineData("SE.lat 0\nlatinc 0", "JobTooLarge")]
    [InlineData("SE.lat 0\nNW.lng 0\nlatinc 0.001\nlnginc 0.001", "JobTooLarge")]
    public void A_job_without_meaning_is_refused(string lines, string errorId) =>
        Assert.Equal(errorId, Assert.Throws<PropagationException>(() => Job(Madrid + Point("59.3", "18.1") + lines + "\n")).ErrorId);

    /// <summary>What ITURHFProp 14.2 echoed: the frequencies, hours, power, percentage and noise.</summary>
    [Theory]
    [InlineData("Path.SNRXX 10", "14; 14; 0; 10; Rural", "overrides")]
    [InlineData("Path.txpower: 10 dBkW", "14; 14; 10; 90; Rural", "drops 'dBkW'")]
    [InlineData("Path.txpower 1,5", "14; 14; 1; 90; Rural", "drops ',5'")]
    [InlineData("Path.txpower 7\nPath.txpower = 3", "14; 14; 7; 90; Rural", "follows '='")]
    [InlineData("Path.txpower10", "14; 14; 0; 90; Rural", "no plain number")]
    [InlineData("Path.frequency 7 14", "7; 14; 0; 90; Rural", "drops '14'")]
    [InlineData("Path.frequency 7 ,14", "7; 14; 0; 90; Rural", "drops ',14'")]
    [InlineData("Path.frequency 7,\t21 MHz", "7 21; 14; 0; 90; Rural", "drops 'MHz'")]
    [InlineData("Path.frequency 7,14,21\nPath.frequency 5", "5 14 21; 14; 0; 90; Rural", "keeps the end")]
    [InlineData("Path.hour 1,2.5,3", "14; 1 2; 0; 90; Rural", "drops '.5,3'")]
    [InlineData("Path.ManMadeNoise CITY", "14; 14; 0; 90; Rural", "double quotes")]
    [InlineData("Path.ManMadeNoise 3", "14; 14; 0; 90; QuietRural", "overrides")]
    [InlineData("Path.ManMadeNoise 145 // \"CITY\"", "14; 14; 0; 90; -145dBW/Hz", "overrides")]
    [InlineData("TXBearing -10\nlatinc -1\nPathName bare", "14; 14; 0; 90; Rural", "counts as nothing")]
    public void Values_are_read_as_the_program_reads_them(string lines, string expected, string warning)
    {
        IturHfPropJob job = Job(Madrid + Point("59.3", "18.1") + lines + "\n");
        string frequencies = string.Join(' ', job.FrequenciesMHz.Select(frequencyMHz => (int)frequencyMHz));
        Assert.Equal(expected, InvariantText.Of($"{frequencies}; {string.Join(' ', job.Hours)}; {job.PowerDbKw}; {job.Percent}; {job.Receiver.Noise}"));
        Assert.Contains(warnings, text => text.Contains(warning, StringComparison.Ordinal));
    }

    /// <summary>The columns that ITURHFProp 14.2 wrote.</summary>
    [Theory]
    [InlineData("\"RPT_SNRXX | RPT_SIRXX | RPT_BCR | RPT_OCR\"", ",SNRXXp,SIR,BCR,OCR", 1)]
    [InlineData("\"RPT_SNRXXP |RPT_E | \"", ",Ep,SNRXXp", 0)]
    [InlineData("\"RPT_D|RPT_PR | RPT_EL\"", ",distance,Ep", 2)]
    [InlineData("\"RPT_D RPT_PR\"", ",distance", 1)]
    [InlineData("\" RPT_D\"", "", 1)]
    [InlineData("RPT_D", "", 1)]
    public void Options_are_matched_by_their_start(string options, string expected, int warningCount)
    {
        IturHfPropJob job = Job(Madrid + Point("59.3", "18.1") + $"RptFileFormat {options}\n");
        Assert.Equal(("month,hour,frequency" + expected, warningCount), (Report(job, ReportForm.Csv)[0], warnings.Count));
    }

    [Fact]
    public void The_heading_has_the_programs_default_names_and_its_sign_for_zero()
    {
        string[] report = Report(Job(Madrid + Point("59.3", "0")), ReportForm.Text);
        Assert.Contains("\tTx Location     Transmitter", report);
        Assert.Contains("\tRx longitude  :   0.000000 =", report);
    }

    [Fact]
    public void A_huge_file_is_refused() => Assert.Equal("FileTooLarge", Assert.Throws<PropagationException>(() => Job(new string('\n', (int)JobLines.MostBytes + 1))).ErrorId);

    /// <summary>Beyond 2,000 km and well below the MUF the spread of delay is 3.5 ms, and at 7 MHz that of frequency is 0.49 Hz.</summary>
    [Fact]
    public void The_simplified_reliabilities_rise_with_the_tolerance()
    {
        IturHfPropJob job = Job(Madrid + Point("59.3", "18.1") + "Path.frequency 7\nPath.Modulation \"DIGITAL\"\nPath.T0 4.025\nPath.F0 0.441\n");
        (double delay, double frequency) = job.First(HfData.BuiltIn).SpreadPercents()!.Value;
        Assert.Equal(90, delay, 1e-6);
        Assert.Equal(10, frequency, 1e-6);
    }

    [Theory]
    [InlineData("RPT_ALL")]
    [InlineData("RPT_DUMPPATH")]
    public void Damage_gives_only_our_errors(string option) => Damage.OnlyOwnErrors(
        Damage.TextOrBytes(Madrid + Point("59.3", "18.1") + $"Path.Modulation \"DIGITAL\"\nRptFileFormat \"{option}\"\n"),
        path => Assert.DoesNotContain(Report(JobFile.Read(path, [], warnings.Add), ReportForm.Text).Skip(12), line => line.EndsWith(" NaN", StringComparison.Ordinal)),
        count: 250);

    private static string Point(string latitude, string longitude) => $"SE.lat {latitude}\nNW.lat {latitude}\nSE.lng {longitude}\nNW.lng {longitude}\n";

    private static string[] Report(IturHfPropJob job, ReportForm form, HfData? data = null)
    {
        (data, var report) = (data ?? HfData.BuiltIn, new JobReport(job, form));
        return [.. report.Opening(data, DateTime.UnixEpoch), .. report.Rows(data, 1, default).SelectMany(part => part.Batch.Lines(part.Slot)), .. report.Closing()];
    }

    /// <summary>The same text around the numbers, and each number within 0.02.</summary>
    private static void AssertSame(string expected, string actual)
    {
        Assert.Equal(Number().Replace(expected, "#").TrimEnd(), Number().Replace(actual, "#").TrimEnd());
        foreach ((Match first, Match second) in Number().Matches(expected).Zip(Number().Matches(actual)))
        {
            double difference = double.Parse(first.Value, CultureInfo.InvariantCulture) - double.Parse(second.Value, CultureInfo.InvariantCulture);
            Assert.True(Math.Abs(difference) <= 0.02, $"'{actual}' should be '{expected}'.");
        }
    }

    [GeneratedRegex(@"-?\d+(\.\d+)?")]
    private static partial Regex Number();

    private IturHfPropJob Job(string text) => JobFile.Read(scratch.Save(text), [], warnings.Add);
}
