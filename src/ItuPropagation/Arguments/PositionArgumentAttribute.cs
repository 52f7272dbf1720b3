using ItuPropagation.Geodesy;
using ItuPropagation.Places;

namespace ItuPropagation.Commands;

/// <summary>
/// For a <c>Position?</c> parameter: text, a result of Get-RadioPlace, or the items that an unquoted 51.5,-0.12 or
/// Perth, AU arrives as.
/// </summary>
internal sealed class PositionArgumentAttribute : ArgumentAttribute
{
    protected override object Convert(object value) => value switch
    {
        Position position => position,
        string text => Position.Parse(text),
        RadioPlace place => Position.Parse(place.Position),
        PSObject bag when StoredPlace(bag) is { } label => Position.Parse(label),
        PSObject bag when bag.Properties["LatitudeDeg"] is { } north && bag.Properties["LongitudeDeg"] is { } east =>
            Join([north.Value, east.Value]),
        _ => FromItems([.. Items(value)]),
    };

    /// <summary>The label of a result of Get-RadioPlace that has been through a file or a job.</summary>
    private static string? StoredPlace(PSObject bag) =>
        Unwrap(bag.Properties[nameof(RadioPlace.Position)]?.Value) is string text
            && PlaceLabel.TrySplit(text, out _, out _) ? text : null;

    private static Position Join(IEnumerable<object> parts) =>
        Position.Parse(string.Join("; ", parts.Select(Text)));

    private object FromItems(object[] items)
    {
        if (items.Length == 1 && IsPlace(items[0]))
        {
            return Convert(items[0]);
        }

        if (items.Any(IsPlace))
        {
            throw new PropagationException(
                "AmbiguousPlace", InvariantText.Of($"This takes one place, and was given {items.Length}. The first is '{items[0]}'."));
        }

        return Join(items);
    }

    private static bool IsPlace(object item) =>
        item is RadioPlace || (item is PSObject bag && StoredPlace(bag) is not null);
}
