using ItuPropagation.IO.Tables;
using ItuPropagation.IO.Validation;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Recognises a log of WSPR spots by its columns, and turns each spot into a circuit with a measured S/N.</summary>
internal static class WsprSpots
{
    public const string Warning =
        "This is taken as a log of WSPR spots, with its S/N in 2,500 Hz. Such a log holds only the signals that were decoded, "
        + "so a constant may well score better than any prediction. Compare bands, hours or ionospheres, and tune nothing on it.";

    /// <summary>WSPR states its S/N in this bandwidth, and decodes down to about this.</summary>
    public const double BandwidthHz = 2500, WeakestSnrDb = -35;

    public const string Measured = "MeasuredSnrDb";

    private static readonly string[] From = ["txgrid", "txloc", "txlocator", "grid"];
    private static readonly string[] To = ["rxgrid", "rxloc", "rxlocator", "reportergrid", "reportersgrid", "rgrid"];
    private static readonly string[] Snr = ["snrdb", "snr", "measuredsnrdb", "measuredsnr"];
    private static readonly string[] Power = ["powerdbm", "dbm", "power", "pwr"];
    private static readonly string[] Frequency = ["frequencymhz", "frequency", "mhz", "freq", "frequencyhz"];
    private static readonly QuantityAttribute Plain = new(Unit.None);

    public static bool AreTitles(IEnumerable<string> titles)
    {
        string[] keys = [.. titles.Select(UnusedColumns.KeyOf)];
        return keys.Intersect(From).Any() && keys.Intersect(To).Any() && keys.Intersect(Snr).Any() && keys.Intersect(Frequency).Any();
    }

    /// <summary>The same, after Import-PropagationCase has given them the module's names and units.</summary>
    public static bool AreImportedTitles(string[] titles) => ((string[])["From", "To", "FrequencyMHz", "PowerW", "SnrDb"]).All(titles.Contains);

    /// <summary>The rows of a log as text, since its bare numbers are not in the module's units. Null for any other file.</summary>
    public static PSObject[]? Read(string path, Action<PropagationException> report)
    {
        using TableReader? table = DataBankD1.IsBank(path) ? null : TableReader.Open(path);
        if (table is null || !AreTitles(table.Header))
        {
            return null;
        }

        var spots = new List<PSObject>();
        foreach (TableRow row in table.Rows())
        {
            if (row.Fault is not null)
            {
                report(row.Fault);
                continue;
            }

            var spot = new PSObject();
            foreach ((string title, string cell) in table.Header.Zip(row.Cells).Where(pair => pair.First.Length > 0))
            {
                spot.Properties.Add(new PSNoteProperty(title, cell));
            }

            spots.Add(spot);
        }

        return [.. spots];
    }

    /// <summary>The spot with the module's names for its columns. The others, the time among them, stay as they are.</summary>
    public static PSObject AsCircuit(PSObject spot)
    {
        const double LeastHz = 100_000;
        var circuit = new PSObject();
        void Add(string name, object? value)
        {
            if (circuit.Properties[name] is null)
            {
                circuit.Properties.Add(new PSNoteProperty(name, value));
            }
        }

        foreach (PSPropertyInfo column in spot.Properties)
        {
            string key = UnusedColumns.KeyOf(column.Name);
            if (Frequency.Contains(key))
            {
                double? frequency = (double?)Plain.Read(column.Value);
                Add("FrequencyMHz", frequency > LeastHz ? frequency / 1e6 : frequency);
            }
            else if (Power.Contains(key))
            {
                Add("PowerW", Plain.Read(column.Value) is double powerDbm ? Decibel.ToPower(powerDbm - 30) : null);
            }
            else
            {
                Add(NameOf(key) ?? column.Name, column.Value);
            }
        }

        Add("BandwidthHz", BandwidthHz);
        Add("Service", "Wspr");
        return circuit;
    }

    private static string? NameOf(string key)
    {
        if (From.Contains(key))
        {
            return "From";
        }

        if (To.Contains(key))
        {
            return "To";
        }

        return Snr.Contains(key) ? Measured : null;
    }
}
