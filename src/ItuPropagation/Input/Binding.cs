namespace ItuPropagation.Commands;

/// <summary>Where a parameter's value came from.</summary>
internal enum Origin
{
    /// <summary>Nothing gave it, so its default stands in.</summary>
    Default,

    /// <summary>An earlier command worked it out.</summary>
    Derived,

    /// <summary>A piped object's cell gave it: the user's own, or an input that an earlier result echoes.</summary>
    Piped,

    /// <summary>It stands on the command line, perhaps as a script block.</summary>
    Typed,
}

/// <summary>Which cells of one layout fill which parameters of one call. It is worked out once for all the rows of that layout.</summary>
internal sealed class Binding
{
    private readonly Cmdlet cmdlet;
    private readonly List<Slot> slots = [];
    private readonly ColumnRole[] roles;

    public Binding(Cmdlet cmdlet, Row first, Predicate<string> isTyped, Predicate<string> isDisplaced)
    {
        this.cmdlet = cmdlet;
        Layout = first.Layout;
        roles = ColumnRoles.Of(first);
        IsResult = Array.Exists(roles, role => role != ColumnRole.Own);
        CmdletColumns columns = CmdletColumns.Of(cmdlet.GetType());
        foreach (ColumnParameter parameter in columns.Parameters)
        {
            int[] indexes = Layout.IndexesOf(parameter.Columns);
            if (indexes.Length > 0 && !isTyped(parameter.Name) && !isDisplaced(parameter.Name))
            {
                slots.Add(new Slot(parameter, indexes));
            }
        }

        Carried = new CarriedColumns(first, roles, columns, isTyped, isDisplaced);
        Unused = UnusedColumns.Find(Layout, roles, columns);
        TimeColumns = cmdlet is ITimeParameters ? GivenTimes.Columns.Of(Layout) : null;
    }

    public RowLayout Layout { get; }

    /// <summary>Whether the rows are results of this module: live, trimmed, or read back from a file or a job.</summary>
    public bool IsResult { get; }

    public CarriedColumns Carried { get; }

    public UnusedColumns.Suspect[] Unused { get; }

    public GivenTimes.Columns? TimeColumns { get; }

    /// <summary>Sets the parameters from a row.</summary>
    public void Bind(Row row)
    {
        foreach (Slot slot in slots)
        {
            slot.Parameter.Property.SetValue(cmdlet, Read(slot, row));
        }
    }

    /// <summary>Clears them, so that nothing lingers for a row of another layout.</summary>
    public void Unbind()
    {
        foreach (Slot slot in slots)
        {
            slot.Parameter.Property.SetValue(cmdlet, null);
        }
    }

    /// <summary>The cell of the present row that filled a parameter, or -1.</summary>
    public int ColumnOf(string parameter)
    {
        foreach (Slot slot in slots)
        {
            if (slot.Parameter.Name == parameter)
            {
                return slot.Column;
            }
        }

        return -1;
    }

    public Origin OriginOf(string parameter) => ColumnOf(parameter) switch
    {
        < 0 => Origin.Default,
        var column when roles[column] == ColumnRole.Output => Origin.Derived,
        _ => Origin.Piped,
    };

    private object? Read(Slot slot, Row row)
    {
        slot.Column = -1;
        foreach (int column in slot.Columns)
        {
            object? cell = row[column];
            if (!Row.IsBlank(cell) && ReadCell(slot, row, column, cell) is { } value)
            {
                slot.Column = column;
                return value;
            }

            // In a result, null says that there is none. Its other properties are no substitute.
            bool isEcho = roles[column] != ColumnRole.Own && slot.Parameter.IsNamed(Layout.Names[column]);
            if (isEcho && slot.Parameter.Methods.Length == 0)
            {
                return null;
            }
        }

        return null;
    }

    private object? ReadCell(Slot slot, Row row, int column, object? cell)
    {
        // Rows mostly repeat the last one's places and antennas, which are the slowest to read.
        if (cell is string text && slot.Last.Column == column && text == slot.Last.Text)
        {
            return slot.Last.Value;
        }

        bool mayBeOther = slot.IsFallback(Layout.Names[column]);
        object? value = mayBeOther ? TryRead(slot, row, column) : row.Read(slot.Parameter.Argument, column);
        if (value is string method && slot.Parameter.Methods.Length > 0 && IsForeign(method, slot.Parameter))
        {
            value = null;
        }

        slot.Last = (column, cell as string, value);
        return value;
    }

    private static object? TryRead(Slot slot, Row row, int column)
    {
        try
        {
            return row.Read(slot.Parameter.Argument, column);
        }
        catch (PropagationException)
        {
            return null;
        }
    }

    /// <summary>Whether a method is that of another family of cmdlets. One that no family knows is the user's mistake.</summary>
    private bool IsForeign(string method, ColumnParameter parameter) =>
        !parameter.HasMethod(method) && (IsResult || ResultColumns.FamilyOf(method) is not null);

    private sealed class Slot(ColumnParameter parameter, int[] columns)
    {
        public ColumnParameter Parameter => parameter;

        public int[] Columns => columns;

        public int Column { get; set; } = -1;

        public (int Column, string? Text, object? Value) Last { get; set; }

        public bool IsFallback(string column) =>
            parameter.Fallbacks.Length > 0 && parameter.Fallbacks.Contains(column, StringComparer.OrdinalIgnoreCase);
    }
}
