using ItuPropagation.Antennas;
using ItuPropagation.IO.Antennas;
using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.Jobs;

/// <summary>
/// An input file of VOACAP while it is read: its lines, its warnings, and the antenna files that it names.
/// </summary>
internal sealed class DeckFile
{
    /// <summary>Room for 200,000 circuits that repeat their CIRCUIT and EXECUTE cards.</summary>
    public const long MostBytes = 16 << 20;

    private const int MostWarnings = 30, MostNamesListed = 30, MostAntennaFiles = 1000;

    private readonly HashSet<string> warnings = [];
    private readonly Dictionary<string, (VoacapAntenna? Antenna, string? Trouble)> antennas = [];
    private readonly List<string> leftOut = [];
    private readonly string[] folders;
    private readonly Action<string> warn;

    public DeckFile(
        string path, IEnumerable<string> antennaFolders, Action<string> warn, CancellationToken stop = default)
    {
        (Path, this.warn, Stop) = (path, warn, stop);

        // VOACAP keeps its decks in run/ and its area files in a folder of areadata/, both beside antennas/.
        string folder = System.IO.Path.GetDirectoryName(path)!;
        string Above(string relative) => System.IO.Path.GetFullPath(relative, folder);
        folders = [.. antennaFolders, folder, Above("../antennas"), Above("../../antennas")];
    }

    public string Path { get; }

    public CancellationToken Stop { get; }

    /// <summary>The lines that hold anything, with their numbers.</summary>
    public IEnumerable<(int Number, string Text)> Lines()
    {
        using StreamReader reader = TextFile.Open(Path, MostBytes, Warn);
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            Stop.ThrowIfCancellationRequested();
            if (line.TrimEnd('\u001A').TrimEnd() is { Length: > 0 } text)
            {
                yield return (number, text);
            }
        }
    }

    /// <summary>Warns once of each thing, and of no more than a screenful in all.</summary>
    public void Warn(string message)
    {
        if (warnings.Count <= MostWarnings && warnings.Add(message))
        {
            warn(warnings.Count <= MostWarnings ? message : $"'{Path}' has more to warn of, which is not shown.");
        }
    }

    /// <summary>Notes a setting of VOACAP's that P.533 has no use for.</summary>
    public void LeaveOut(string what)
    {
        if (leftOut.Count < MostNamesListed && !leftOut.Contains(what))
        {
            leftOut.Add(what);
        }
    }

    public void WarnOfLeftOut()
    {
        if (leftOut.Count > 0)
        {
            warn($"'{Path}': these have no counterpart in P.533 and are left out: {string.Join(", ", leftOut)}.");
        }
    }

    /// <summary>An antenna file by its name in the deck, or else why there is none.</summary>
    public (VoacapAntenna? Antenna, string? Trouble) Antenna(string name)
    {
        if (antennas.TryGetValue(name, out (VoacapAntenna?, string?) known))
        {
            return known;
        }

        if (antennas.Count == MostAntennaFiles)
        {
            throw new PropagationException(
                "FileTooLarge", $"'{Path}' names more than {MostAntennaFiles:N0} antenna files, which is the limit.");
        }

        return antennas[name] = Load(name);
    }

    public PropagationException Fault(int line, InvariantText reason) => new("InvalidDeck", Say(line, reason));

    public string Say(int line, InvariantText message) =>
        InvariantText.Of($"'{Path}', line {line}: {message.ToString()}.");

    private (VoacapAntenna?, string?) Load(string name)
    {
        if (AntennaFile.Find(name, folders) is not { } file)
        {
            // VOACAP's own files for an isotropic antenna need not be at hand.
            bool isIsotropic = System.IO.Path.GetFileName(name).ToUpperInvariant() is "" or "ISOTROPE" or "SAMPLE.00" or "CCIR.000";
            return isIsotropic
                ? (new VoacapAntenna(HfAntenna.Isotropic), null)
                : (null, $"'{name}' was not found; give VOACAP's antennas folder as -AntennaPath.");
        }

        try
        {
            return (AntennaFile.ReadForVoacap(file), null);
        }
        catch (PropagationException error) when (error.ErrorId == "UnsupportedAntennaType")
        {
            return (null, error.Message);
        }
    }
}
