namespace ItuPropagation.IO.Charts;

/// <summary>The errors of pictures and GeoJSON that several places raise.</summary>
internal static class ChartErrors
{
    public static PropagationException NoChart() => new(
        "NoChartForResults",
        "No picture suits the properties of these results. Get-Help Export-PropagationChart lists those that have one.");

    public static PropagationException Lacks(string chart, string need)
    {
        string properties = need.Replace("|", " or ", StringComparison.Ordinal);
        return new(
            "NoChartForResults", $"The {chart} chart needs the property {properties}, which the results lack.");
    }

    public static PropagationException Misleading(string reason, string remedy) =>
        new("MisleadingChart", $"{reason} {remedy}");

    public static PropagationException NothingToDraw(string property) =>
        new("NothingToDraw", $"No result has a {property} that can be drawn.");

    public static PropagationException Empty(ChartValue value) =>
        new("NothingToDraw", $"{value.Property} is empty in every result. Choose another -Value.");

    public static PropagationException OptionNotUsed(string subject, string option) =>
        new("OptionNotUsed", $"{subject} has no use for -{option}. Leave it out.");

    public static PropagationException TooManyResults(int most) => new(
        "ChartTooLarge",
        $"There is room for {most:N0} results, and more were piped in. Use a larger step, or fewer hours or frequencies.");

    public static PropagationException NoGrid() => Misleading(
        "These places do not lie on a regular grid, so contours between them would be guesses.",
        "Leave out -Contour to get each place by itself, or predict on even steps of latitude and longitude.");

    public static PropagationException NoContours(ChartValue value) => Misleading(
        $"{value.Title} jumps from one choice to another, so it has no contours.", "Leave out -Contour to get cells.");
}
