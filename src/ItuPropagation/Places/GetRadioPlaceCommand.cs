using System.IO.Enumeration;
using ItuPropagation.Geodesy;
using ItuPropagation.Places;

namespace ItuPropagation.Commands;

/// <summary>Looks up towns, with their positions, locators and time zones.</summary>
/// <remarks>
/// <para>
/// A name gives the town that -From and -To would take for it: the largest, if that has five times the people of the
/// next. If there is no such town, it gives all that the name may mean. A position or locator gives the nearest town.
/// </para>
/// <para>
/// Names may be piped in, or rows. The first of a row's Position, Locator, Place, Town, City and Name is looked up, within
/// its Country and its State, Province or Region.
/// </para>
/// <para>
/// The towns are those of 5,000 people or more and all capitals, from GeoNames (March 2023, CC BY 4.0). A result serves
/// as -From or -To, and pipes into the commands that take -Position.
/// </para>
/// </remarks>
/// <example><code>Get-RadioPlace Nairobi, 'Portland, OR'</code>Gives the locators and time zones of two towns.</example>
/// <example><code>Get-RadioPlace 'San J*, Argentina'</code>Searches one country, largest town first.</example>
/// <example><code>Get-RadioPlace JO62qm</code>Finds the town nearest to a locator.</example>
/// <seealso cref="GetHfMufCommand"/>
[Cmdlet(VerbsCommon.Get, "RadioPlace"), OutputType(typeof(RadioPlace))]
public sealed class GetRadioPlaceCommand : PipelineCmdlet
{
    private static readonly string[] PlaceColumns = ["Position", "Locator", "Place", "Town", "City", "Name"];
    private static readonly string[] RegionColumns = ["State", "Province", "Region"];

    /// <summary>
    /// The places: names such as Paris or 'Perth, AU', in any case and with or without accents; patterns with * or ?; or
    /// positions and locators.
    /// </summary>
    /// <value>Required</value>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName)]
    [Alias("Position"), PlaceList, PlaceNames]
    public string[]? Name { get; set; }

    /// <summary>Gives every town of a name, and not only the one that it means.</summary>
    [Parameter]
    public SwitchParameter All { get; set; }

    private protected override string PlainValueColumn => nameof(Name);

    private protected override void Process()
    {
        string[] places =
            Require(Name ?? PipedPlace(), nameof(Name), "Give a town, a pattern such as 'San*', or a position.");
        Each(places, place => Each(Find(place), Emit));
    }

    private IEnumerable<RadioPlace> Find(string place)
    {
        if (!place.AsSpan().ContainsAny('*', '?'))
        {
            return PlaceSearch.Find(place, All);
        }

        // Some names have brackets, so those are no wildcards here.
        PlaceQuery query = PlaceQuery.AtCommas(place);
        string pattern = PlaceKey.Plain(query.Name);
        return PlaceSearch.Matching(query, name => FileSystemName.MatchesSimpleExpression(pattern, name));
    }

    private string[]? PipedPlace()
    {
        if (PlaceColumns.Select(Row.Text).FirstOrDefault(cell => cell is not null) is not { } place)
        {
            return null;
        }

        if (!PositionParser.IsBareName(place))
        {
            return [place];
        }

        IEnumerable<string> regions =
            RegionColumns.Select(Row.Text).OfType<string>().Where(region => Areas.Find(region).Count > 0);
        string?[] parts = [place, .. regions, Row.Text("Country")];
        return [string.Join(", ", parts.OfType<string>())];
    }
}
