using ItuPropagation.IO.Files;
using ItuPropagation.MfPlanning;

namespace ItuPropagation.IO.MfPlanning;

/// <summary>The stations of a regulator's list, and a fault for each row that cannot be read.</summary>
internal sealed record StationFile(List<MfStation> Stations, List<PropagationException> Faults)
{
    public const long MostBytes = 32 << 20;

    public static StationFile Read(string path, Action<string>? warn = null)
    {
        bool isQuery;
        using (StreamReader text = TextFile.Open(path, MostBytes))
        {
            isQuery = Tables.CsvRows.Start(text).Split('\n', '\r').Any(AmQueryFile.IsRow);
        }

        try
        {
            return isQuery ? AmQueryFile.Read(path, warn) : OfcomFile.Read(path, warn);
        }
        catch (PropagationException error) when (error.ErrorId == "MissingHeader")
        {
            throw Unknown($"'{path}'", "It has no such rows, and no column titles.");
        }
    }

    public static PropagationException Unknown(string name, string reason) => new(
        "UnknownStationFormat",
        $"{name} is neither the FCC's AM Query, as its server gives it, nor Ofcom's table. {reason} "
        + "Read a list of your own with Import-PropagationCase.");

    /// <summary>Adds a row's station, or else its fault.</summary>
    public void Add(string where, Func<MfStation> read)
    {
        try
        {
            MfStation station = read();
            Transmitter.CheckFrequency(station.FrequencyMHz);
            Check.InRange(station.PowerW, 0, Transmitter.GreatestPowerW, "Power", "W");
            Stations.Add(station);
        }
        catch (PropagationException error)
        {
            Faults.Add(new PropagationException(error.ErrorId, $"{where}: {error.Message}", error));
        }
    }
}
