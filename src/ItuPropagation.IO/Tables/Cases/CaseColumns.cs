using System.Globalization;
using ItuPropagation.Geodesy;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Tables.Cases;

/// <summary>One property of the cases in a table, and how it is read from a row.</summary>
internal sealed record CaseColumn(string Name, Func<TableRow, object?> Read);

/// <summary>Works out, from a table's titles and first rows, which properties its cases have.</summary>
internal sealed class CaseColumns
{
    /// <summary>A column with this many cells, none of which can be read, only happens to have a parameter's name.</summary>
    private const int FewestToDisown = 3;

    /// <summary>A four-character locator is within a degree of every place in its square.</summary>
    private const double AgreementDeg = 1.0;

    private static readonly string[] ReservedByPowerShell = ["psobject", "psbase", "psadapted", "psextended", "pstypenames", "pstypename", "psstandardmembers"];

    private readonly TableReader table;
    private readonly Vocabulary vocabulary;
    private readonly Action<string> warn;
    private readonly CellReaders readers;
    private readonly string[] titles;
    private readonly TitleMatch?[] matches;
    private readonly CoordinateMatch?[] coordinates;

    /// <summary>Where the table is an exported result, the property that each column was.</summary>
    private readonly KnownColumn?[] exported;

    /// <summary>The property that each of the table's columns gives, if any.</summary>
    private readonly CaseColumn?[] columns;

    private readonly List<CaseColumn> added = [];

    private CaseColumns(TableReader table, string[] titles, Vocabulary vocabulary, Action<string> warn)
    {
        (this.table, this.titles, this.vocabulary, this.warn) = (table, titles, vocabulary, warn);
        readers = new CellReaders(table);
        KnownColumn[] result = vocabulary.ResultColumns(titles);
        exported = [.. titles.Select(title => Array.Find(result, column => column.Property == title))];
        coordinates = [.. titles.Select((title, i) => exported[i] is null ? vocabulary.MatchCoordinate(title) : null)];
        matches = [.. titles.Select((title, i) => coordinates[i] is null ? vocabulary.Match(title) : null)];
        columns = new CaseColumn?[titles.Length];
    }

    private IEnumerable<int> All => Enumerable.Range(0, titles.Length);

    public static CaseColumn[] Plan(TableReader table, string[] titles, Vocabulary vocabulary, Action<string> warn)
    {
        var plan = new CaseColumns(table, titles, vocabulary, warn);
        plan.AddExported();
        plan.AddCoordinates();
        plan.AddKnown();
        if (titles.Length > 0 && !titles.Any(vocabulary.Knows))
        {
            warn($"{table.Name} has no column that a command reads. Its titles are taken to be: {CellText.Excerpt(string.Join(", ", titles))}");
        }

        plan.AddOwn();
        if (plan.exported.All(column => column is null))
        {
            plan.AddPlace();
            plan.AddCalendar();
        }

        return [.. plan.columns.OfType<CaseColumn>(), .. plan.added];
    }

    private int IndexOf(string property) => Array.FindIndex(columns, column => property.Equals(column?.Name, StringComparison.OrdinalIgnoreCase));

    private void Put(int column, string name, Func<TableRow, object?> read) => columns[column] = IndexOf(name) is >= 0 and var other
        ? throw Refusal("DuplicateColumn", column, $"gives {name}, and so does '{titles[other]}'. Remove or rename one of them.")
        : new CaseColumn(name, read);

    /// <summary>A cell that repeats the one above is not read again, unless it is a list, which a script could change.</summary>
    private Func<TableRow, object?> Cell(int column, Func<string, object?> read, bool isNumber = false)
    {
        (string Cell, object? Value) above = ("", null);
        return row =>
        {
            string cell = isNumber ? row.NumberAt(column) : row.Cells[column];
            try
            {
                if (cell != above.Cell || above.Value is Array)
                {
                    above = (cell, cell.Length > 0 ? read(cell) : null);
                }

                return above.Value;
            }
            catch (PropagationException error)
            {
                throw table.Locate(error, row, column);
            }
        };
    }

    private Func<TableRow, object?> Degrees(int column)
    {
        bool isLatitude = coordinates[column]!.IsLatitude;
        if (!isLatitude && CellReaders.RunsTo360(readers.Sample(column)))
        {
            return Cell(column, cell => CellReaders.WestOfGreenwich(cell) ?? CellReaders.Coordinate(cell, isLatitude));
        }

        return Cell(column, cell => CellReaders.Coordinate(cell, isLatitude));
    }

    /// <summary>A result comes back with its own names and types. A cell that has been edited is read as any input is.</summary>
    private void AddExported()
    {
        foreach (int i in All.Where(i => exported[i] is not null && IndexOf(titles[i]) < 0))
        {
            Func<string, object> typed = readers.For(new TitleMatch(exported[i]!), i);
            Func<string, object> edited = exported[i]!.Kind != ColumnKind.Text && matches[i] is { } match ? readers.For(match, i) : typed;
            Put(i, titles[i], Cell(i, cell => typed(cell) is not string and var value ? value : edited(cell), exported[i]!.HoldsNumbers));
        }
    }

    private void AddCoordinates()
    {
        foreach (IGrouping<string, int> halves in All.Where(i => coordinates[i] is not null).GroupBy(i => coordinates[i]!.Position))
        {
            if (halves.FirstOrDefault(i => !CellReaders.Fits(coordinates[i]!), -1) is >= 0 and var odd)
            {
                throw Refusal("UnknownUnit", odd, "must be in degrees north or east. Give south and west a minus sign, or their letter in the cell.");
            }

            if (halves.Key.Length == 0)
            {
                foreach (int i in halves)
                {
                    Put(i, vocabulary.Match(titles[i])?.Column.Property ?? (coordinates[i]!.IsLatitude ? "Latitude" : "Longitude"), Degrees(i));
                }
            }
            else if (halves.OrderByDescending(i => coordinates[i]!.IsLatitude).ToArray() is [var north, var east]
                && coordinates[north]!.IsLatitude && !coordinates[east]!.IsLatitude)
            {
                AddPosition(halves.Key, north, east);
            }
            else
            {
                throw Refusal("IncompletePosition", halves.Last(), $"is part of {halves.Key}, which needs one column of latitudes and one of longitudes.");
            }
        }
    }

    private Func<TableRow, Position?> Pair(int north, int east)
    {
        Func<TableRow, object?> latitude = Degrees(north), longitude = Degrees(east);
        return row => (latitude(row), longitude(row)) switch
        {
            (double latitudeDeg, double longitudeDeg) => new Position(latitudeDeg, longitudeDeg),
            (null, null) => null,
            var (first, _) => throw table.Locate(
                new PropagationException("IncompletePosition", "The other half of the position is given, and this is empty."), row, first is null ? north : east),
        };
    }

    /// <summary>Beside its coordinates, a column From holds either the place's name or the position of other rows.</summary>
    private void AddPosition(string name, int north, int east)
    {
        Func<TableRow, Position?> pair = Pair(north, east);
        int whole = Array.FindIndex(matches, match => match is { IsSynonym: false } && match.Column.Property == name);
        if (whole < 0 || !readers.Sample(whole).All(CellReaders.HasCoordinates))
        {
            Position? Town(TableRow row) => whole >= 0 && CellReaders.IsTown(row.Cells[whole])
                ? Position.Parse(row.Cells[whole])
                : null;
            Put(Math.Min(north, east), name, row => (pair(row) ?? Town(row))?.ToString());
            if (whole >= 0)
            {
                (matches[whole], titles[whole]) = (null, name + "Name");
            }

            return;
        }

        Func<TableRow, object?> single = Cell(whole, cell => Position.Parse(cell));
        Put(whole, name, row => (single(row), pair(row)) switch
        {
            (Position one, { } other) when Math.Abs(one.LatitudeDeg - other.LatitudeDeg) > AgreementDeg
                || Math.Abs(Math.IEEERemainder(one.LongitudeDeg - other.LongitudeDeg, 360)) > AgreementDeg =>
                throw table.Locate(new PropagationException("ConflictingPosition", $"The row's latitude and longitude say {other}."), row, whole),
            var (one, other) => (one ?? other)?.ToString(),
        });
        Put(north, name + "Latitude", Degrees(north));
        Put(east, name + "Longitude", Degrees(east));
    }

    private void AddKnown()
    {
        // Doubtful titles come last, and give way if their property is taken by then.
        foreach (int i in All.Where(i => matches[i] is not null && columns[i] is null).OrderBy(i => (!CellReaders.Fits(matches[i]!), matches[i]!.IsSynonym)))
        {
            TitleMatch match = matches[i]!;
            string name = match.Column.Property;
            bool fits = CellReaders.Fits(match);
            if ((match.IsSynonym || !fits || !match.Column.IsInput || match.Column.Kind == ColumnKind.Text && match.Unit is not null) && IndexOf(name) >= 0)
            {
                continue;
            }

            if (!fits)
            {
                string known = string.Join(", ", UnitTable.Spellings(match.Column.Unit).Select(spelling => spelling.Symbol));
                throw Refusal("UnknownUnit", i, $"has the unit '{match.Unit}', which does not fit {name}. " +
                    (known.Length > 0 ? $"Use one of {known}, or give" : "Leave it out, or give") + " the column another name.");
            }

            Func<string, object> read = readers.For(match, i);
            string[] sample = readers.Sample(i);
            string? misfit = Misfit(match, sample, read);
            bool foreign = misfit is not null;
            if (misfit is not null && !match.IsSynonym && sample.Length >= FewestToDisown)
            {
                warn($"{table.Name}: column '{titles[i]}' holds text such as '{CellText.Excerpt(misfit)}', "
                    + $"which cannot serve as {name}. It is kept as it is.");
            }
            else if (!(foreign && match.IsSynonym))
            {
                Put(i, name, Cell(i, read, match.Column.HoldsNumbers));
            }
        }
    }

    /// <summary>
    /// A cell which shows that a column does not hold what its title suggests, or null if it does hold that.
    /// </summary>
    private string? Misfit(TitleMatch match, string[] sample, Func<string, object> read)
    {
        // A formula that was never calculated is a fault of its row, and no sign of what the column is.
        if (Array.Exists(sample, cell => cell.StartsWith('=')) && table.IsWorkbook)
        {
            return null;
        }

        // Under a title such as UTC, whole dates with their times are for the commands to read.
        if (match is { Column.Kind: ColumnKind.Hour, IsSynonym: true }
            && Array.Find(sample, cell => CellReaders.TimeAfterDate(cell) is not null) is { } instant)
        {
            return instant;
        }

        if (match.Column.Kind != ColumnKind.Position)
        {
            bool fits = sample.Any(cell => TableNumbers.StartsWithNumber(cell) || CellReaders.Accepts(read, cell));
            return fits ? null : sample.FirstOrDefault();
        }

        if (sample.Any(cell => TableNumbers.StartsWithNumber(cell) || CellReaders.HasCoordinates(cell)))
        {
            return null;
        }

        // Stations are often named after towns. Beside a distance, the names under Tx and Rx only say which are meant.
        if (match.IsSynonym && matches.Any(other => other?.Column.Property == "DistanceKm"))
        {
            return sample.FirstOrDefault();
        }

        string[] others = Array.FindAll(sample, cell => !CellReaders.IsTown(cell));
        int mostOthers = match.IsSynonym ? 0 : sample.Length / 2;
        return others.Length > mostOthers ? others[0] : null;
    }

    private void AddOwn()
    {
        foreach (int i in All.Where(i => columns[i] is null && coordinates[i] is null && (titles[i].Length > 0 || readers.Sample(i).Length > 0)))
        {
            string title = titles[i].Length > 0 ? titles[i] : InvariantText.Of($"Column{i + 1}"), name = title;
            for (int copy = 2; IndexOf(name) >= 0 || ReservedByPowerShell.Contains(name, StringComparer.OrdinalIgnoreCase); copy++)
            {
                name = InvariantText.Of($"{title}_{copy}");
            }

            Put(i, name, Cell(i, readers.Own(i)));
            if (matches[i] is null && vocabulary.NearMiss(title) is { } meant && IndexOf(meant) < 0)
            {
                warn($"{table.Name}: column '{title}' is kept, but no command reads it. Did you mean {meant}?");
            }
        }
    }

    /// <summary>In a table of single places, Latitude and Longitude also give the Position that some commands take.</summary>
    private void AddPlace()
    {
        int Half(bool isLatitude) => Array.FindIndex(coordinates, half => half is { Position: "" } && half.IsLatitude == isLatitude);
        if ((Half(true), Half(false)) is ( >= 0 and var north, >= 0 and var east) && ((string[])["Position", "From", "To"]).All(name => IndexOf(name) < 0))
        {
            Func<TableRow, Position?> pair = Pair(north, east);
            added.Add(new CaseColumn("Position", row => pair(row)?.ToString()));
        }
    }

    /// <summary>A date gives the Month that HF predictions take, and the Year that its sunspot number needs.</summary>
    private void AddCalendar()
    {
        int month = IndexOf("Month"), source = month >= 0 ? month : IndexOf("Date");
        if (source < 0)
        {
            return;
        }

        string[] sample = readers.Sample(source);
        var dates = new ColumnDates(sample);
        object? Part(string cell, Range digits) => cell.Length > 2 && dates.ToIso(cell) is { } iso ? int.Parse(iso[digits], CultureInfo.InvariantCulture) : null;
        if (sample.Any(cell => !CellReaders.Accepts(text => Part(text, ..4)!, cell) || Part(cell, ..4) is not null))
        {
            added.AddRange(((CaseColumn[])[new("Month", Cell(source, cell => Part(cell, 5..7))), new("Year", Cell(source, cell => Part(cell, ..4)))])
                .Where(column => IndexOf(column.Name) < 0));
        }
    }

    private PropagationException Refusal(string id, int column, string reason) => new(id, $"{table.Name}: column '{titles[column]}' {reason}");
}
