using System.Text.RegularExpressions;
using CsCheck;
using ItuPropagation.Geodesy;
using ItuPropagation.Places;

namespace ItuPropagation.Tests.Places;

public sealed class PlaceTests
{
    private const string London = "London, GB (51.50853,-0.12574)";

    /// <summary>The coordinates are an atlas's, to a tenth of a degree.</summary>
    [Theory]
    [InlineData(51.5, -0.1, "London", " LONDON ", "london,uk", "London, England", "London, U.K.", "London; GBR")]
    [InlineData(43.0, -81.2, "London, CA", "London, ON", "London, Ontario, Canada", "London Ontario Canada")]
    [InlineData(40.7, -74.0, "New York", "new york city", "NYC", "New York, NY", "New York, USA")]
    [InlineData(48.9, 2.3, "Paris", "Paris, France")]
    [InlineData(45.5, -122.7, "Portland", "Portland, OR", "Portland, OR, US", "Portland OR", "Portland, Oregon")]
    [InlineData(43.7, -70.3, "Portland, ME")]
    [InlineData(-32.0, 115.9, "Perth", "Perth, AU", "Perth, Australia", "Perth, WA", "Perth Western Australia")]
    [InlineData(56.4, -3.4, "Perth, GB", "Perth, Scotland")]
    [InlineData(48.1, 11.6, "München", "Munchen", "Muenchen", "Munich", "MÜNCHEN", "Mu\u0308nchen")]
    [InlineData(-23.5, -46.6, "São Paulo", "sao paulo", "Sao-Paulo, Brazil")]
    [InlineData(47.4, 8.5, "Zürich", "Zurich", "Zuerich")]
    [InlineData(50.9, 7.0, "Köln", "Koln", "Koeln", "Cologne")]
    [InlineData(38.6, -90.2, "St. Louis, MO", "Saint Louis, US", "St Louis, Missouri", "St.Louis, MO")]
    [InlineData(59.9, 30.3, "St Petersburg", "Saint Petersburg", "Sankt-Peterburg")]
    [InlineData(47.6, -52.7, "St. John’s, NL", "Saint Johns, Canada")]
    [InlineData(46.2, 6.1, "Geneva", "Genève")]
    [InlineData(50.1, 8.7, "Frankfurt", "Frankfurt am Main")]
    [InlineData(38.9, -77.0, "Washington", "Washington, D.C.", "Washington DC")]
    [InlineData(41.0, 29.0, "Istanbul", "İstanbul", "ıstanbul, Turkey")]
    [InlineData(51.8, 19.5, "Łódź", "Lodz", "ŁÓDŹ")]
    [InlineData(69.6, 19.0, "Tromsø", "Tromso", "Tromsoe")]
    [InlineData(48.2, 16.4, "Vienna", "Wien")]
    [InlineData(19.1, 72.9, "Mumbai", "Bombay")]
    [InlineData(6.2, -57.5, "New Amsterdam")]
    [InlineData(-51.7, -57.9, "Stanley, Falkland Islands")]
    [InlineData(1.3, 103.8, "Singapore")]
    public void A_name_gives_its_town_however_it_is_written(double latitudeDeg, double longitudeDeg, params string[] names) =>
        Assert.All(names, name =>
        {
            Position position = Position.Parse(name);
            Assert.Equal(latitudeDeg, position.LatitudeDeg, 0.1);
            Assert.Equal(longitudeDeg, position.LongitudeDeg, 0.1);
        });

    [Theory]
    [InlineData("london", London, "London, GB", "London")]
    [InlineData("Eugene", "Eugene, OR, US (44.05207,-123.08675)", "Eugene, OR, US", "Eugene")]
    [InlineData("IO91wm", "IO91wm", "IO91wm", "IO91wm")]
    [InlineData("(51.5, -0.12)", "51.5,-0.12", "51.5,-0.12", "51.5,-0.12")]
    public void The_text_shows_what_was_taken(string typed, string text, string heading, string town)
    {
        Assert.Equal(text, Position.Parse(typed).ToString());
        Assert.Equal((heading, town), (PlaceLabel.Short(text), PlaceLabel.TownName(text)));
    }

    /// <summary>Birmingham has 5.4 times the people of its namesake in Alabama, and Hyderabad 4.9 times those of Pakistan's.</summary>
    [Fact]
    public void The_largest_is_meant_from_five_times_the_next()
    {
        Assert.StartsWith("Birmingham, GB", Position.Parse("Birmingham").ToString(), StringComparison.Ordinal);
        Assert.Equal("AmbiguousPlace", Failure("Hyderabad").ErrorId);
    }

    [Theory]
    [InlineData("Springfield", 8)]
    [InlineData("Cambridge", 4)]
    [InlineData("Richmond, CA", 2)]
    [InlineData("San Jose, PH", 3)]
    [InlineData("Brazil", 2)]
    public void Each_candidate_of_an_ambiguous_name_can_be_pasted_back(string name, int fewest)
    {
        PropagationException error = Failure(name);
        string[] candidates = [.. Regex.Matches(error.Message, "'([^']+)'").Skip(1).Select(match => match.Groups[1].Value)];
        Assert.Equal("AmbiguousPlace", error.ErrorId);
        Assert.InRange(candidates.Length, fewest, 8);
        Assert.Equal(candidates.Length, candidates.Select(Position.Parse).Distinct().Count());
    }

    [Theory]
    [InlineData("Nairobbi", "Did you mean 'Nairobi, KE'")]
    [InlineData("Lodnon", "Did you mean 'London, GB'")]
    [InlineData("New Yrok", "Did you mean 'New York City, NY, US'")]
    [InlineData("Perth, FR", "'Perth, AU'")]
    [InlineData("Perth, Austrlia", "'Austrlia' is no country")]
    [InlineData("Kenya", "such as 'Nairobi, KE'")]
    [InlineData("None", "Did you mean")]
    [InlineData("NaN", "Did you mean")]
    [InlineData("Qqqqzzzz", "needs coordinates or a locator")]
    [InlineData(", GB", "is not a position")]
    [InlineData("IO9", "a locator such as IO91wm, or a town")]
    [InlineData("51.5N", "a locator such as IO91wm, or a town")]
    public void An_unknown_name_is_an_invalid_position_with_advice(string name, string advice)
    {
        PropagationException error = Failure(name);
        Assert.Equal("InvalidPosition", error.ErrorId);
        Assert.Contains(advice, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(London, 51.50853, -0.12574)]
    [InlineData("London, GB (51.5,-0.1)", 51.5, -0.1)]
    [InlineData("Lost Town, GB (52.123456789,-1.5)", 52.123456789, -1.5)]
    [InlineData("Springfield (39.8,-89.6)", 39.8, -89.6)]
    public void A_label_is_read_from_its_coordinates(string label, double latitudeDeg, double longitudeDeg)
    {
        Position position = Position.Parse(label);
        Assert.Equal((latitudeDeg, longitudeDeg, label), (position.LatitudeDeg, position.LongitudeDeg, position.ToString()));
    }

    [Theory]
    [InlineData("Paris, FR")]
    [InlineData("London, CA")]
    [InlineData("Croydon, GB")]
    public void An_edited_name_wins_over_the_old_coordinates(string name) =>
        Assert.Equal(Position.Parse(name).ToString(), Position.Parse($"{name} (51.50853,-0.12574)").ToString());

    [Theory]
    [InlineData("Paris, GB (51.50853,-0.12574)", "InvalidPosition")]
    [InlineData("Springfield (51.50853,-0.12574)", "AmbiguousPlace")]
    [InlineData("Paris, FR (51.5,-0.1)", "ConflictingPosition")]
    [InlineData("London, GB (95,0)", "LatitudeOutOfRange")]
    public void An_edit_that_is_not_clear_is_an_error(string label, string errorId) => Assert.Equal(errorId, Failure(label).ErrorId);

    [Fact]
    public void Every_town_is_read_back_from_its_label_and_from_what_is_offered_for_it()
    {
        Assert.InRange(Gazetteer.LargestFirst.Count, 52_600, 52_700);
        Assert.DoesNotContain(Gazetteer.LargestFirst, town =>
            Position.Parse(PlaceLabel.Of(town)) != town.Position || Position.Parse(PlaceLabel.ToType(town)) != town.Position);
    }

    [Fact]
    public void The_gazetteer_is_under_a_megabyte()
    {
        using Stream resource = typeof(Gazetteer).Assembly.GetManifestResourceStream("Towns.bin")!;
        Assert.InRange(resource.Length, 1, 1_000_000);
    }

    [Theory]
    [InlineData(51.50853, -0.12574, "IO91wm")]
    [InlineData(48.14666, 11.60833, "JN58td")]
    [InlineData(-34.91, -56.21166, "GF15vc")]
    [InlineData(90, 180, "AR09ax")]
    public void A_position_has_its_locator(double latitudeDeg, double longitudeDeg, string locator) =>
        Assert.Equal(locator, Maidenhead.Of(new Position(latitudeDeg, longitudeDeg)));

    [Fact]
    public void Damaged_names_give_a_position_or_our_own_error()
    {
        string[] choices = ["Perth", "AU", "St", ",", ";", " ", "(", ")", "51.5", "-", "é", "'", "\u0301", "東", "\0"];
        Gen.Int[0, choices.Length - 1].Select(i => choices[i]).Array[0, 7].Seeded().Sample(
            pieces => Record.Exception(() => Position.Parse(string.Concat(pieces))) is null or PropagationException, iter: 300, threads: 1);
    }

    private static PropagationException Failure(string text) => Assert.Throws<PropagationException>(() => Position.Parse(text));
}
