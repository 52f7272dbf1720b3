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

        return isQuery ? AmQueryFile.Read(path, warn) : OfcomFile.Read(path, warn);
    }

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
