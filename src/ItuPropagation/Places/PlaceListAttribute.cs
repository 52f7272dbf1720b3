using ItuPropagation.Geodesy;
using ItuPropagation.Places;

namespace ItuPropagation.Commands;

/// <summary>
/// For a <c>string[]?</c> parameter of places. It joins what PowerShell split in an unquoted Perth, AU or
/// 51.5,-0.12.
/// </summary>
internal sealed class PlaceListAttribute : ArgumentAttribute
{
    protected override object Convert(object value)
    {
        var places = new List<string>();
        foreach (string item in Items(value).Select(Text))
        {
            if (places.Count > 0 && Continues(places[^1], item))
            {
                places[^1] += ", " + item;
            }
            else
            {
                places.Add(item);
            }
        }

        return places.ToArray();
    }

    private static bool Continues(string start, string item)
    {
        if (!PositionParser.IsBareName(start))
        {
            return !PositionParser.IsBareName(item) && IsOneCoordinate(start);
        }

        if (Areas.Find(item).Count == 0)
        {
            return false;
        }

        // Singapore is a town as well as a country, and in a list of towns it is the town.
        bool isTownToo = PlaceQuery.Parse(item).Choice() is not null;
        return !isTownToo || PlaceQuery.Parse($"{start}, {item}").Matches().Count > 0;
    }

    private static bool IsOneCoordinate(string text) =>
        text.Any(char.IsDigit) && !text.EndsWith(')') && !PositionParser.TryParseCoordinates(text, out _);
}
