using ItuPropagation.LfMf;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Sorts piped multipath components into profiles, in whatever order they come.</summary>
/// <param name="groupBy">The properties that the user chose to tell profiles apart, if any.</param>
internal sealed class ProfileCollector(string[]? groupBy)
{
    private static readonly string[] CircuitColumns =
        ["From", "To", "LongPath", "DistanceKm", "Distance", "FrequencyMHz", "Frequency", "Month", "Date", "UtcHour", "Hour", "HoursAfterSunset", "SunspotNumber"];

    /// <summary>In a user's own table these may describe a single component, so they count only for predicted modes.</summary>
    private static readonly string[] ModeColumns =
        [.. CircuitColumns, "Name", "Id", "Method", "PowerW", "TxAntenna", "RxAntenna", "GroundwaveDbuVm", "SkywaveDbuVm", "FoEMHz"];

    private readonly string[]? chosen = groupBy is [var only] && NameText.Same(only, "None") ? [] : groupBy;
    private readonly Dictionary<string, Profile> open = [];

    public List<Profile> All { get; } = [];

    /// <summary>The profile that an item belongs to. An item that holds a whole list of components is a profile by itself.</summary>
    public Profile Find(Row row, bool isResult, Companions companions, double?[] guardsMs, bool isWhole = false)
    {
        string? mode = chosen is null && isResult ? row.Text("Mode") : null;
        string[] columns = chosen ?? (mode is null ? CircuitColumns : ModeColumns);
        if (chosen?.FirstOrDefault(name => row.Layout.IndexOf(name) < 0) is { } missing)
        {
            throw new PropagationException("UnknownGroupBy", $"The input has no property '{missing}' to group by. Name one that it has, or None.");
        }

        string key = string.Join('\n', columns.Select(name => row.Text(name)).Concat(guardsMs.Select(guardMs => InvariantText.Of($"{guardMs}"))));
        DelaySpread? circuit = chosen is null ? null : Circuit(row);

        // A mode that comes twice starts another prediction, which differs in something that the key does not hold.
        if (!open.TryGetValue(key, out Profile? profile) || (isWhole && chosen is null) || (mode is not null && profile.Modes.Contains(mode)))
        {
            All.Add(open[key] = profile = new Profile(circuit ?? Circuit(row), guardsMs, OwnColumns(row, companions)));
        }
        else
        {
            profile.KeepWhatAgrees(circuit, OwnColumns(row, companions));
        }

        profile.Modes.Add(mode);
        return profile;
    }

    private static DelaySpread Circuit(Row row)
    {
        double? Read(Func<string, double> parse, params string[] names) =>
            names.Select(name => row.Text(name)).FirstOrDefault(text => text is not null) is { } found ? parse(found) : null;

        return new DelaySpread
        {
            From = row.Text("From"),
            To = row.Text("To"),
            DistanceKm = Read(text => QuantityParser.Parse(text, Unit.Km), "DistanceKm", "Distance"),
            FrequencyMHz = Read(text => QuantityParser.Parse(text, Unit.MHz), "FrequencyMHz", "Frequency"),
            Month = (int?)Read(CalendarParser.Month, "Month"),
            Date = row.Text("Date"),
            UtcHour = row.Hour("UtcHour", "Hour"),
            HoursAfterSunset = Read(text => QuantityParser.Parse(text, Unit.Hours), "HoursAfterSunset"),
            SunspotNumber = Read(text => QuantityParser.Parse(text, Unit.None), "SunspotNumber"),
        };
    }

    /// <summary>The user's own columns and those grouped by, unless the result has a property of that name.</summary>
    private List<(string Name, object? Value)> OwnColumns(Row row, Companions companions)
    {
        IEnumerable<(string Name, object? Value)> grouped = chosen?.Select(name => (row.Layout.Names[row.Layout.IndexOf(name)], row[name])) ?? [];
        IEnumerable<(string Name, object? Value)> carried = companions.For(typeof(DelaySpread)).Select(cell => (cell.Name, cell.Value));
        return [.. carried.Concat(grouped).DistinctBy(column => column.Name, StringComparer.OrdinalIgnoreCase)];
    }

    /// <summary>The components of one circuit, time and frequency.</summary>
    internal sealed class Profile(DelaySpread circuit, double?[] guardsMs, List<(string Name, object? Value)> ownColumns)
    {
        public DelaySpread Circuit { get; private set; } = circuit;

        public double?[] GuardsMs => guardsMs;

        public List<(double DelayMs, double LevelDb)> Components { get; } = [];

        public HashSet<string?> Modes { get; } = [];

        /// <summary>Forgets each label in which another component differs.</summary>
        public void KeepWhatAgrees(DelaySpread? other, List<(string Name, object? Value)> otherColumns)
        {
            static T? Agreed<T>(T first, T second) => EqualityComparer<T>.Default.Equals(first, second) ? first : default;

            ownColumns.RemoveAll(column => !otherColumns.Contains(column));
            Circuit = other is null ? Circuit : new DelaySpread
            {
                From = Agreed(Circuit.From, other.From),
                To = Agreed(Circuit.To, other.To),
                DistanceKm = Agreed(Circuit.DistanceKm, other.DistanceKm),
                FrequencyMHz = Agreed(Circuit.FrequencyMHz, other.FrequencyMHz),
                Month = Agreed(Circuit.Month, other.Month),
                Date = Agreed(Circuit.Date, other.Date),
                UtcHour = Agreed(Circuit.UtcHour, other.UtcHour),
                HoursAfterSunset = Agreed(Circuit.HoursAfterSunset, other.HoursAfterSunset),
                SunspotNumber = Agreed(Circuit.SunspotNumber, other.SunspotNumber),
            };
        }

        public PSObject WithOwnColumns(DelaySpread result)
        {
            var extended = new PSObject(result);
            foreach ((string name, object? value) in ownColumns.Where(column => extended.Properties[column.Name] is null))
            {
                extended.Properties.Add(new PSNoteProperty(name, value));
            }

            return extended;
        }
    }
}
