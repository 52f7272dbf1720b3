using System.Collections.ObjectModel;
using System.Reflection;
using System.Runtime.CompilerServices;
using ItuPropagation.IO.Tables;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>A row on its way to a file: its values, or else a result and its reader.</summary>
internal readonly record struct ExportRow(string[] Names, object Source, ICellReader? Reader)
{
    public void AddTo(IRowWriter writer)
    {
        if (Reader is null)
        {
            writer.Add(Names, (object?[])Source);
        }
        else
        {
            writer.Add(Names, Source, Reader);
        }
    }
}

/// <summary>
/// Gives the cells that <see cref="ObjectCells"/> would, for a long stream. Objects of one type with the same notes share
/// a layout, and a live result's own properties are read without PowerShell.
/// </summary>
/// <param name="choice">The columns that are wanted, or null for all.</param>
internal sealed class ExportRows(ColumnChoice? choice)
{
    private const int MostLayouts = 16;

    private readonly List<Layout> layouts = [];
    private readonly List<PSPropertyInfo> added = [];
    private (object? Source, Layout? Layout, object?[] Values) last = (null, null, []);

    [MethodImpl(Compile.Hot)]
    public ExportRow Read(PSObject item)
    {
        object source = item.BaseObject;
        if (LayoutOf(item, source) is not { IsRegular: true } layout)
        {
            (string[] names, object?[] cells) = ReadOther(item);
            return new ExportRow(names, cells, Reader: null);
        }

        if (layout.MayWait)
        {
            last = (null, layout, []);
            return new ExportRow(layout.Names, source, layout);
        }

        object?[] values = new object?[layout.ColumnCount];
        layout.Read(source, ReferenceEquals(layout, last.Layout) ? last.Source : null, last.Values, values);
        for (int i = 0; i < values.Length; i++)
        {
            if (layout.Columns[i].Getter is null)
            {
                values[i] = ValueOf(layout.Columns[i], item);
            }
        }

        last = (source, layout, values);
        return new ExportRow(layout.Names, values, Reader: null);
    }

    private object? ValueOf(Column column, PSObject item)
    {
        // Only a note holds its own value. Any other property has to be bound to its object.
        PSPropertyInfo? property = column.Place >= 0 && added[column.Place] is PSNoteProperty note
            ? note
            : item.Properties[column.Name];
        return property is null ? null : ObjectCells.ValueOf(property);
    }

    private (string[] Names, object?[] Values) ReadOther(PSObject item)
    {
        List<(string Name, object? Value)> cells = ObjectCells.Of(item);
        string[] found = [.. cells.Select(cell => cell.Name)];
        if (choice is null)
        {
            return (found, [.. cells.Select(cell => cell.Value)]);
        }

        string[] chosen = choice.Among(found);
        return (chosen, Array.ConvertAll(chosen, name => cells.FindLast(cell => cell.Name == name).Value));
    }

    [MethodImpl(Compile.Hot)]
    private Layout? LayoutOf(PSObject item, object source)
    {
        Type type = source.GetType();
        bool mayBeRegular = source is PSCustomObject || type == last.Layout?.Type || ModuleTypes.IsResult(type);
        if (!mayBeRegular || ObjectShortcuts.Inspect(item, added) is not { } typeNames)
        {
            return null;
        }

        foreach (Layout known in layouts)
        {
            if (known.Matches(type, typeNames, added))
            {
                return known;
            }
        }

        if (layouts.Count == MostLayouts)
        {
            layouts.RemoveAt(MostLayouts - 1);
        }

        layouts.Insert(0, Learn(item, type, typeNames));
        return layouts[0];
    }

    /// <summary>PowerShell is asked once which properties there are, and in what order.</summary>
    private Layout Learn(PSObject item, Type type, Collection<string> typeNames)
    {
        string[] addedNames = [.. added.Select(property => property.Name)];
        string[] found = ObjectCells.NamesOf(item);
        string[] chosen = choice?.Among(found) ?? found;
        Column[] columns = Array.ConvertAll(chosen, name => ColumnOf(item, name, Array.IndexOf(addedNames, name)));

        // The properties of an object from another process are no notes, and may differ from one to the next.
        bool isCopy = typeNames.Any(name => name.StartsWith("Deserialized.", StringComparison.Ordinal));
        bool isRegular = type != typeof(PSCustomObject) || (!isCopy && found.All(addedNames.Contains));
        return new Layout(type, [.. typeNames], addedNames, chosen, columns, isRegular);
    }

    /// <summary>A result's own property gets a getter, unless a note or type data hides it.</summary>
    private static Column ColumnOf(PSObject item, string name, int place)
    {
        PropertyInfo? own = Array.Find(ModuleTypes.PropertiesOf(item.BaseObject.GetType()), property => property.Name == name);
        if (own is null || item.Properties[name] is not PSProperty)
        {
            return new Column(name, place, Getter: null, IsOfHour: false);
        }

        // These types hold nothing but the circuit and hour, which the results of all frequencies share.
        bool isOfHour = own.DeclaringType!.IsAssignableFrom(typeof(HfPathResult)) && own.GetMethod is { IsVirtual: false };
        return new Column(name, place, ResultGetter.Of(own), isOfHour);
    }

    /// <summary>A column is read by its getter, or else from its place among the notes, or else by name.</summary>
    private sealed record Column(string Name, int Place, ResultGetter? Getter, bool IsOfHour);

    private sealed record Layout(Type Type, string[] TypeNames, string[] Added, string[] Names, Column[] Columns, bool IsRegular)
        : ICellReader
    {
        public int ColumnCount => Columns.Length;

        /// <summary>Whether the cells may be read later, on another thread. An HF result works them out from what it holds.</summary>
        public bool MayWait { get; } = Type.IsAssignableTo(typeof(HfResult)) && Array.TrueForAll(Columns, column => column.Getter is not null);

        /// <summary>Reads the columns that have getters.</summary>
        [MethodImpl(Compile.Hot)]
        public void Read(object source, object? sourceAbove, ReadOnlySpan<object?> above, Span<object?> cells)
        {
            bool isSameHour = source is HfResult result && ReferenceEquals(result.Context, (sourceAbove as HfResult)?.Context);
            for (int i = 0; i < cells.Length; i++)
            {
                Column column = Columns[i];
                object? cellAbove = sourceAbove is null ? null : above[i];
                object? cell = isSameHour && column.IsOfHour ? cellAbove : column.Getter?.Read(source, cellAbove);

                // Storing a reference costs far more than comparing one.
                if (cells[i] != cell)
                {
                    cells[i] = cell;
                }
            }
        }

        [MethodImpl(Compile.Inline)]
        public bool Matches(Type type, Collection<string> typeNames, List<PSPropertyInfo> added)
        {
            bool isSame = type == Type && typeNames.Count == TypeNames.Length && added.Count == Added.Length;
            for (int i = 0; isSame && i < TypeNames.Length; i++)
            {
                isSame = typeNames[i] == TypeNames[i];
            }

            for (int i = 0; isSame && i < Added.Length; i++)
            {
                isSame = added[i].Name == Added[i];
            }

            return isSame;
        }
    }
}
