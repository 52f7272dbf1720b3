using System.Runtime.CompilerServices;
using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Noise;

namespace ItuPropagation.Skywave;

/// <summary>
/// The entry to the HF engine. It keeps the stages of the last path and month, so order the work by path, then month,
/// then hour, then frequency. Use one predictor for each thread.
/// </summary>
/// <param name="data">The maps to draw on.</param>
public sealed class HfPredictor(HfData data)
{
    private HfPath? path;
    private HfPathMonth? pathMonth;
    private ReceiverNoise? noise;
    private MonthlyIonosphere? monthly;
    private HfPredictor? otherWay;

    /// <summary>Holds the three E and six F2 modes at the frequency last asked for. A buffer on the stack would be cleared for each.</summary>
    internal ModeSignal[] ModeBuffer { get; } = new ModeSignal[9];

    /// <summary>A circuit in one hour of a month, ready for any number of frequencies.</summary>
    /// <param name="circuit">The circuit.</param>
    /// <param name="month">1 to 12.</param>
    /// <param name="utcHour">0 to 23; 24 is read as 0.</param>
    /// <param name="sunspotNumber">R12, on the scale in use before July 2015.</param>
    [MethodImpl(Compile.Hot)]
    public HfCircuitHour At(HfCircuit circuit, int month, int utcHour, double sunspotNumber)
    {
        HfPath current = PathOf(circuit);
        utcHour = HfLimits.UtcHour(utcHour);
        IonosphereModel ionosphere = circuit.Period?.Daily is { } daily
            ? daily.At(utcHour, sunspotNumber).Day
            : Monthly(circuit.Rules, month, sunspotNumber);
        if (pathMonth is null || pathMonth.Path != current || pathMonth.Ionosphere != ionosphere)
        {
            pathMonth = new HfPathMonth(current, ionosphere);
        }

        HfCircuitHour? otherHour = null;
        if (circuit.BothPaths)
        {
            otherWay ??= new HfPredictor(data);
            HfCircuit other = circuit.WithAntennasHeld() with { LongPath = !circuit.LongPath, BothPaths = false };
            otherHour = otherWay.At(other, month, utcHour, sunspotNumber);
        }

        return new HfCircuitHour(this, circuit, pathMonth, utcHour, otherHour);
    }

    [MethodImpl(Compile.Inline)]
    internal HfPath PathOf(HfCircuit circuit) =>
        path is not null && path.From == circuit.From && path.To == circuit.To && path.IsLongPath == circuit.LongPath && path.Method == circuit.Rules
            ? path
            : path = new HfPath(circuit.From, circuit.To, circuit.LongPath, circuit.Rules);

    /// <summary>The noise at a place. It holds until the predictor is asked for another.</summary>
    [MethodImpl(Compile.Inline)]
    internal ReceiverNoise NoiseAt(Position place, int month, ManMadeNoise manMade, HfMethod method)
    {
        if (noise is null || noise.Month != month || noise.Method != method || noise.ManMade != manMade)
        {
            noise = new ReceiverNoise(data, method, place, month, manMade);
        }
        else if (noise.Place != place)
        {
            noise.MoveTo(place);
        }

        return noise;
    }

    /// <summary>Consecutive paths share it, and so its E layer.</summary>
    [MethodImpl(Compile.Inline)]
    private MonthlyIonosphere Monthly(HfMethod method, int month, double sunspotNumber)
    {
        if (monthly is null || monthly.Method != method || monthly.Month != month || monthly.SunspotNumber != sunspotNumber)
        {
            monthly = new MonthlyIonosphere(data, method, HfLimits.Month(month), HfLimits.SunspotNumber(sunspotNumber));
        }

        return monthly;
    }
}
