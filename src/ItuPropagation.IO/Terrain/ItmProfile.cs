using System.Text;
using System.Text.RegularExpressions;
using ItuPropagation.Geodesy;
using ItuPropagation.IO.Files;
using ItuPropagation.IO.Tables;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Terrain;

/// <summary>
/// The terrain of the Irregular Terrain Model (Longley-Rice): the number of steps, their length in metres, and then one more
/// height than there are steps. A file may hold several, one after another.
/// </summary>
internal static partial class ItmProfile
{
    private const int LongestNumber = 40, MostProfiles = 10_000;

    /// <summary>
    /// A table starts at distance 0 or with a title, and has few numbers in a row. This starts with a count, and
    /// has many or one.
    /// </summary>
    public static bool Recognizes(string start) => Opening().IsMatch(start.ReplaceLineEndings("\n"));

    public static List<ProfileDraft> Read(string path, CancellationToken stop)
    {
        var drafts = new List<ProfileDraft>();
        using IEnumerator<(double Value, int Line)> numbers = Numbers(path, stop).GetEnumerator();
        for (int pointCount = 0; numbers.MoveNext(); pointCount += drafts[^1].Points.Count)
        {
            (double steps, int line) = numbers.Current;
            if (steps < 1 || !double.IsInteger(steps) || !numbers.MoveNext() || numbers.Current.Value <= 0)
            {
                throw new PropagationException(
                    "WrongPointCount",
                    $"'{path}', line {line}: {steps} stands where a profile of ITM should start, "
                    + $"with its number of steps and their length.");
            }

            if (pointCount + steps >= TerrainProfile.MostPoints || drafts.Count == MostProfiles)
            {
                throw new PropagationException(
                    "ProfileTooLong",
                    $"'{path}' has more than {TerrainProfile.MostPoints:N0} points or {MostProfiles:N0} profiles.");
            }

            drafts.Add(Profile(path, numbers, (int)steps, line));
        }

        return drafts;
    }

    [GeneratedRegex(@"\A\s*[1-9][0-9]*(?:\.0*)?(?:(?:[,; \t]+[-+0-9.eE]+){4}|[ \t]*\n\s*[0-9.]+[ \t]*\n)")]
    private static partial Regex Opening();

    /// <summary>Takes the length of a step from where the numbers stand, and the heights after it.</summary>
    private static ProfileDraft Profile(
        string path, IEnumerator<(double Value, int Line)> numbers, int steps, int firstLine)
    {
        double stepM = numbers.Current.Value;
        var draft = new ProfileDraft($"'{path}'");
        while (draft.Points.Count <= steps && numbers.MoveNext())
        {
            draft.Add(new TerrainPoint(draft.Points.Count * stepM / 1000, numbers.Current.Value), numbers.Current.Line);
        }

        if (draft.Points.Count <= steps)
        {
            throw new PropagationException(
                "WrongPointCount",
                $"'{path}', line {firstLine} starts like a profile of ITM with {steps + 1} heights, "
                + $"but has {draft.Points.Count}. If it is a table, give it titles.");
        }

        return draft;
    }

    private static IEnumerable<(double Value, int Line)> Numbers(string path, CancellationToken stop)
    {
        using StreamReader reader = TextFile.Open(path, TerrainFile.MostBytes);
        var word = new StringBuilder();
        for (int line = 1, letter = 0; letter >= 0; line += letter == '\n' ? 1 : 0)
        {
            letter = reader.Read();
            bool separates = letter is < 0 or ',' or ';' or '\u001A' || char.IsWhiteSpace((char)letter);
            if (!separates && word.Length < LongestNumber)
            {
                word.Append((char)letter);
            }
            else if (word.Length > 0)
            {
                stop.ThrowIfCancellationRequested();
                yield return separates && NumberText.TryParsePlain(
                    NumberText.Normalize(word.ToString()), out double value)
                    ? (value, line)
                    : throw new PropagationException(
                        "InvalidNumber",
                        $"'{path}', line {line}: '{CellText.Excerpt(word.ToString())}' is not a number.");
                word.Clear();
            }
        }
    }
}
