using ItuPropagation.Geodesy;
using ItuPropagation.IO.ItuData;
using ItuPropagation.Noise;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>Has a spare core compile the HF engine and read its maps, while PowerShell is still preparing the first command.</summary>
internal static class HfWarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            // A fault in the data stays in the task. The first cmdlet that needs them meets it again, and reports it.
            _ = Task.Run(PredictOnce);
            _ = Task.Run(PrepareCmdlets);
        }
    }

    private static void PredictOnce()
    {
        var circuit = new HfCircuit(new Position(0, 0), new Position(0, 70));
        HfCircuitHour hour = new HfPredictor(ItuDataStore.Hf()).At(circuit, DateTime.UtcNow.Month, 18, 50);
        _ = hour.Reliability(10, new HfReceiver(3000, 10, ManMadeNoise.Residential));
    }

    private static void PrepareCmdlets()
    {
        _ = ParameterRules.Of(typeof(GetHfReliabilityCommand));
        OptionalColumns.Prepare(typeof(HfReliability));
    }
}
