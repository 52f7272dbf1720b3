using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Charts;

/// <summary>What has a value on a map: a place, a link that ends there, or zones that are given as text.</summary>
internal readonly record struct Site(
    Position Place, string? Name = null, Link? Link = null, string? TestPoints = null);

/// <summary>A site at an hour and a frequency. What the results do not give is null.</summary>
internal readonly record struct SiteKey(int Site, double? UtcHour, double? FrequencyMHz);

/// <summary>One result's value of each quantity, NaN for none, and what ranks its frequency against the others.</summary>
internal readonly record struct Reading(double[] Values, double? ServicePercent, double TieBreak)
{
    public bool IsServed => !(ServicePercent < ColourScale.LeastServicePercent);

    public double? this[int quantity] => double.IsNaN(Values[quantity]) ? null : Values[quantity];

    public bool Equals(Reading other) =>
        ServicePercent == other.ServicePercent && Values.AsSpan().SequenceEqual(other.Values);

    public override int GetHashCode() => ServicePercent.GetHashCode();
}

/// <summary>Gathers results for a map: the value of each quantity by case, site, hour and frequency.</summary>
internal sealed class MapValues
{
    public const int MostResults = 2_000_000;

    private const int MostCases = 100;

    /// <summary>The shares of days that say whether there is a service, in the order of preference.</summary>
    private const string ServiceValues = "Usable DigitalReliability Reliability MeanUsable MeanReliability";

    /// <summary>The properties that are never a case's, and those that always are.</summary>
    private static readonly string[] OfSite = ["UtcHour", "FrequencyMHz", "FieldStrengthDbuVm", "DistanceKm"];
    private static readonly string[] OfCase = ["Month", "StepDeg", "Id"];

    private readonly ResultSample sample;
    private readonly Func<ResultRow, Site?> siteOf;
    private readonly string? stationProperty;
    private readonly Dictionary<Site, int> siteIndexes = [];
    private readonly List<Site> sites = [];

    /// <summary>Starts with the first results, how to find the site of one, and the property of a case's station.</summary>
    public MapValues(ResultSample sample, Func<ResultRow, Site?> siteOf, string? stationProperty)
    {
        (this.sample, this.siteOf, this.stationProperty) = (sample, siteOf, stationProperty);
        if (sample.Kind.RanksFrequencies)
        {
            Service = sample.Values(ServiceValues).FirstOrDefault(sample.Counts);
        }

        ChartValue shown = sample.Value(sample.Kind.Values);
        IEnumerable<ChartValue> others = sample.Request.IsPage ? sample.Values(sample.Kind.Values) : [];
        Quantities = [.. others.Prepend(shown).DistinctBy(value => value.Property)];
        Table = new(MostCases, CaseInputs());
    }

    /// <summary>The value that is shown, followed by the others that a page offers.</summary>
    public ChartValue[] Quantities { get; }

    /// <summary>The share of days that ranks frequencies and says where there is no service, if the results have one.</summary>
    public ChartValue? Service { get; }

    public CaseTable<SiteKey, Reading> Table { get; }

    public void Add(ResultRow row)
    {
        if (siteOf(row) is not { } site)
        {
            return;
        }

        if (!siteIndexes.TryGetValue(site, out int index))
        {
            index = sites.Count;
            siteIndexes.Add(site, index);
            sites.Add(site);
        }

        double? utcHour =
            row.Optional("UtcHour") is { } hour ? Check.InRange(hour, 0, 24, "UtcHour") % 24 : null;
        Table.Add(row, new SiteKey(index, utcHour, row.Optional("FrequencyMHz")), Read(row));
    }

    public MapCase[] Cases()
    {
        if (Table.Cases.Count == 0)
        {
            throw ChartErrors.NothingToDraw("position");
        }

        bool ranks = sample.Kind.RanksFrequencies;
        string[] labels = Table.Labels();
        return [.. Table.Cases.Select((item, i) => new MapCase(item, labels[i], sites, stationProperty, ranks))];
    }

    /// <summary>The scale of a quantity, which is the same for every view. The user's levels are for the first.</summary>
    public ColourScale Scale(int quantity)
    {
        ChartValue value = Quantities[quantity];
        if (quantity == 0 && sample.Request.Levels is { } levels)
        {
            return ColourScale.FromLevels(value, levels);
        }

        IEnumerable<Reading> readings = Table.Cases.SelectMany(item => item.Points.Values);
        if (!value.NeedsService || Service is null)
        {
            return ColourScale.ForMap(value, readings.Select(reading => reading[quantity]));
        }

        IEnumerable<Reading> served = readings.Where(
            reading => reading.IsServed && reading[quantity] is not null);
        IEnumerable<Reading> shown = served.Any() ? served : readings;
        return ColourScale.ForMap(value, shown.Select(reading => reading[quantity])).ClearingUnserved();
    }

    private Reading Read(ResultRow row)
    {
        var values = new double[Quantities.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Quantities[i].Read(row) ?? double.NaN;
        }

        double? servicePercent = Service is null ? null : row.Optional(Service.Property) ?? 0;
        return new Reading(values, servicePercent, TieBreakDb(row));
    }

    /// <summary>The S/N that settles a tie, as Get-HfCoverage -Best has it. Above the MUF, P.533's means nothing.</summary>
    private double TieBreakDb(ResultRow row)
    {
        if (Service is { IsOurs: true })
        {
            if (row.Text("UsableWave") == "Ground" && row.Optional("GroundwaveSnrDb") is { } groundwaveDb)
            {
                return groundwaveDb;
            }

            if (row.Optional("FrequencyMHz") > row.Optional("HpfMHz"))
            {
                return double.NegativeInfinity;
            }
        }

        return row.Optional("SnrDb") ?? Quantities[0].Read(row) ?? 0;
    }

    /// <summary>The inputs that make a case. One that only follows the site, as a name or a bearing may, does not.</summary>
    private Input[] CaseInputs()
    {
        ILookup<Site?, ResultRow> bySite = sample.Rows.ToLookup(siteOf);
        bool Varies(Input input, IEnumerable<ResultRow> rows) => rows.DistinctBy(input.Read).Skip(1).Any();
        bool IsOfCase(Input input)
        {
            if (input.Name is "From" or "To")
            {
                return input.Name == stationProperty;
            }

            bool followsSite = Varies(input, sample.Rows) && !bySite.Any(rows => Varies(input, rows));
            return OfCase.Contains(input.Name) || !followsSite;
        }

        string[] ofCircuit = sample.Kind.RanksFrequencies ? HourTable.WithinCircuit : [];
        string[] outputs = [.. OfSite, .. sample.Kind.Outputs.Split(' '), .. ofCircuit.Except(OfCase)];
        return Array.FindAll(sample.Inputs(outputs), IsOfCase);
    }
}
