using ItuPropagation.IO.Broadcast;
using ItuPropagation.Planning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Makes a row of a broadcasting schedule fit for a cmdlet that predicts one transmitter.</summary>
internal sealed class ScheduleRows(WarningSink warn)
{
    private static readonly string[] Essentials =
    [
        nameof(HfRequirement.AntennaCode), nameof(HfRequirement.SiteCode), nameof(HfRequirement.Zones), nameof(HfRequirement.Days),
        nameof(HfRequirement.StartUtc), nameof(HfRequirement.StopUtc), nameof(HfRequirement.FirstDate), nameof(HfRequirement.LastDate),
        nameof(HfRequirement.PowerW), nameof(HfRequirement.BeamAzimuthDeg), nameof(HfRequirement.Modulation),
    ];

    private readonly RowReader reader = new();
    private readonly ScheduleReferences references = new(null);
    private (RowLayout? Layout, string[] Names) otherOutputs;

    /// <summary>A live requirement as it is, or one from the cells of a copy.</summary>
    public static HfRequirement Revive(Row row)
    {
        if (row == Row.Empty)
        {
            throw new PropagationException("MissingRequirement", "Pipe in requirements from Import-HfSchedule.");
        }

        return row.UneditedResult as HfRequirement ?? RequirementFields.Revive(row.UntrimmedText);
    }

    /// <summary>The row with its service and its hours on the air, and with all that follows from its edits worked out anew.</summary>
    public Row AsTransmitter(Row row)
    {
        if (!Array.TrueForAll(Essentials, row.Has))
        {
            return WithEditedFrequency(row);
        }

        HfRequirement edited = references.Complete(Revive(row));
        var cells = row.AddedCells().ToDictionary(StringComparer.OrdinalIgnoreCase);
        if (row.UneditedResult is null)
        {
            KeepUnlessStale(cells, edited);
            Array.ForEach(OtherOutputs(row), name => cells.Remove(name));
        }

        if (!row.Has("Service"))
        {
            cells["Service"] = edited.Modulation;
        }

        if (!row.Has("UtcHour") && !row.Has("Hour") && !row.Has("Time"))
        {
            cells["UtcHour"] = ListText.OfRuns(HoursOnAir(edited));
        }

        return reader.Read(edited, cells.Select(cell => (cell.Key, cell.Value)));
    }

    /// <summary>Each hour of the clock in which it is on the air: 11 to 17 for 1100 to 1800.</summary>
    private static int[] HoursOnAir(HfRequirement row)
    {
        int stopMinute = row.StopMinute > row.StartMinute ? row.StopMinute : row.StopMinute + WeeklyTime.MinutesPerDay;
        int first = row.StartMinute / 60;
        int last = (stopMinute - 1) / 60;
        return [.. Enumerable.Range(first, last - first + 1).Select(hour => hour % 24).Distinct()];
    }

    /// <summary>What a command such as Optimize-HfSchedule has added. Beside a live requirement it would pass for the user's.</summary>
    private string[] OtherOutputs(Row row)
    {
        if (otherOutputs.Layout != row.Layout)
        {
            ColumnRole[] roles = ColumnRoles.Of(row);
            IEnumerable<string> outputs = row.Layout.Names.Where((_, index) => roles[index] == ColumnRole.Output);
            IEnumerable<string> own = ModuleTypes.PropertiesOf(typeof(HfRequirement)).Select(property => property.Name);
            otherOutputs = (row.Layout, [.. outputs.Except(own)]);
        }

        return otherOutputs.Names;
    }

    /// <summary>Too little is left of the row to tell which of its two frequencies was edited. The schedule's own is in kHz.</summary>
    private Row WithEditedFrequency(Row row)
    {
        const double SameWithinMHz = 1e-7;
        if (!NumberText.TryParsePlain(row.Text(nameof(HfRequirement.FrequencyKHz)), out double frequencyKHz)
            || !NumberText.TryParsePlain(row.Text(nameof(HfRequirement.FrequencyMHz))?.Replace(',', '.'), out double frequencyMHz)
            || Math.Abs(frequencyKHz / 1000 - frequencyMHz) < SameWithinMHz)
        {
            return row;
        }

        warn("TwoFrequencies", InvariantText.Of($"A row has FrequencyKHz {frequencyKHz} but FrequencyMHz {frequencyMHz}. The first is used."));
        IEnumerable<int> kept = Enumerable.Range(0, row.Layout.Names.Length).Where(row.Layout.IsData);
        var cells = kept.ToDictionary(index => row.Layout.Names[index], index => row[index], StringComparer.OrdinalIgnoreCase);
        cells[nameof(HfRequirement.FrequencyMHz)] = frequencyKHz / 1000;
        cells.Remove(nameof(HfRequirement.FrequencyKHz));
        return reader.Read(null, cells.Select(cell => (cell.Key, cell.Value)));
    }

    /// <summary>A copy's own position, antenna and bearing may be edits too. They stand unless what they follow from has changed.</summary>
    private void KeepUnlessStale(Dictionary<string, object?> cells, HfRequirement edited)
    {
        HfRequirement? original = edited.SourceText is null ? null : ScheduleLayout.Read(edited.SourceText);
        static (string?, int?, int?, int?) Aerial(HfRequirement? row) => (row?.AntennaCode, row?.BeamAzimuthDeg, row?.SlewDeg, row?.DesignFrequencyKHz);
        cells.Remove(nameof(HfRequirement.FrequencyMHz));
        if (original is not null && original.SiteCode != edited.SiteCode)
        {
            cells.Remove(nameof(HfRequirement.From));
            RefuseFault(edited, "UnknownSite");
        }

        if (Aerial(original) != Aerial(edited) && (original is not null || edited.Antenna is not null))
        {
            cells.Remove(nameof(HfRequirement.TxAntenna));
            cells.Remove(nameof(HfRequirement.TxBearingDeg));
            RefuseFault(edited, "UnknownAntenna");
        }
    }

    private void RefuseFault(HfRequirement row, string errorId)
    {
        if (references.Faults(row).Find(fault => fault.ErrorId == errorId) is { } unknown)
        {
            throw unknown;
        }
    }
}
