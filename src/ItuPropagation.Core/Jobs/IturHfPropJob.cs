using System.Runtime.CompilerServices;
using ItuPropagation.Antennas;
using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Skywave;

namespace ItuPropagation.Jobs;

/// <summary>What an input file of ITURHFProp asks for.</summary>
internal sealed record IturHfPropJob
{
    /// <summary>The memory of the rows that may wait for their turn.</summary>
    private const int MostBytesHeld = 64 << 20;

    /// <summary>The size of a piece of parallel work: the memory of its rows, and the most receivers.</summary>
    private const int BytesPerBatch = 256 << 10, MostReceiversPerBatch = 256;

    /// <summary>About the memory of a result object.</summary>
    private const int ObjectBytes = 320;

    public required string Name { get; init; }

    public required int Year { get; init; }

    public required JobTerminal Tx { get; init; }

    /// <summary>Its position is only the point at which the antennas aim. The receivers are the <see cref="Receivers"/>.</summary>
    public required JobTerminal Rx { get; init; }

    /// <summary>Whether the bearings are those of the path between the two terminals.</summary>
    public required bool FacesReceiver { get; init; }

    public required ReceiverGrid Receivers { get; init; }

    public required bool LongPath { get; init; }

    public required int[] Months { get; init; }

    /// <summary>1 to 24, as the program counts them.</summary>
    public required int[] Hours { get; init; }

    public required double[] FrequenciesMHz { get; init; }

    public required double SunspotNumber { get; init; }

    public required double PowerDbKw { get; init; }

    public required HfReceiver Receiver { get; init; }

    public required double RequiredSirDb { get; init; }

    public required int Percent { get; init; }

    /// <summary>T0 and F0: the spreads of delay and frequency that a digital system tolerates.</summary>
    public required (double DelayMs, double FrequencyHz) ToleratedSpread { get; init; }

    /// <summary>The report's options, such as RPT_E.</summary>
    public required IReadOnlySet<string> Options { get; init; }

    public HfMethod Method { get; init; } = HfMethod.IturHfProp;

    public long RowCount => (long)Receivers.Count * Months.Length * Hours.Length * FrequenciesMHz.Length;

    /// <summary>The first row alone, whose path a report's heading describes.</summary>
    public JobCase First(HfData data) => new(this, new HfPredictor(data).At(CircuitTo(0), Months[0], Hours[0], SunspotNumber), FrequenciesMHz[0]);

    /// <summary>An object for each row, in the program's order.</summary>
    public IEnumerable<T> Run<T>(HfData data, Func<JobCase, T> make, int threads, CancellationToken stopping) =>
        Run(data, (receivers, slots) => new ObjectBatch<T>(receivers, slots, make), ObjectBytes, threads, stopping)
            .SelectMany(part => part.Batch.Rows(part.Slot));

    /// <summary>
    /// The rows in the program's order: by month, hour, frequency and then receiver. The engine is fastest with the receiver
    /// outermost, so each pass over the receivers serves as many hours and frequencies as there is room to hold.
    /// </summary>
    /// <param name="data">The maps.</param>
    /// <param name="newBatch">Makes a batch for a number of receivers and of slots.</param>
    /// <param name="rowBytes">About the memory that a row takes in it.</param>
    /// <param name="threads">The most threads to use.</param>
    /// <param name="stopping">Ends the run.</param>
    public IEnumerable<(TBatch Batch, int Slot)> Run<TBatch>(
        HfData data, Func<int, int, TBatch> newBatch, int rowBytes, int threads, CancellationToken stopping)
        where TBatch : class, IJobBatch
    {
        Slot[] slots = [.. Hours.SelectMany(hour => FrequenciesMHz.Select(frequencyMHz => new Slot(hour, frequencyMHz)))];
        foreach (int month in Months)
        {
            foreach (Slot[] pass in slots.Chunk(1 + MostBytesHeld / rowBytes / Receivers.Count))
            {
                int receiversPerBatch = Math.Clamp(BytesPerBatch / rowBytes / pass.Length, 1, MostReceiversPerBatch);
                IEnumerable<TBatch> batches = OrderedParallel.Select(
                    Enumerable.Range(0, Receivers.Count).Chunk(receiversPerBatch),
                    Math.Min(threads, Receivers.Count),
                    points => (TBatch)Fill(newBatch(points.Length, pass.Length), data, points, month, pass),
                    stopping);
                var held = new List<TBatch>();
                foreach (TBatch batch in batches)
                {
                    yield return (batch, 0);
                    if (pass.Length > 1)
                    {
                        held.Add(batch);
                    }
                }

                for (int slot = 1; slot < pass.Length; slot++)
                {
                    foreach (TBatch batch in held)
                    {
                        stopping.ThrowIfCancellationRequested();
                        yield return (batch, slot);
                    }
                }
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    private IJobBatch Fill(IJobBatch batch, HfData data, int[] points, int month, Slot[] slots)
    {
        var predictor = new HfPredictor(data);
        JobCase? row = null;
        foreach (int point in points)
        {
            HfCircuit circuit = CircuitTo(point);
            for (int i = 0; i < slots.Length; i++)
            {
                (int hourNumber, double frequencyMHz) = slots[i];
                bool isSameHour = i > 0 && slots[i - 1].Hour == hourNumber;
                HfCircuitHour hour = isSameHour ? row!.Hour : predictor.At(circuit, month, hourNumber, SunspotNumber);
                row ??= new JobCase(this, hour, frequencyMHz);
                row.MoveTo(hour, frequencyMHz);
                batch.Add(i, row);
            }
        }

        return batch;
    }

    private HfCircuit CircuitTo(int point) => new(Tx.Position, Receivers[point])
    {
        LongPath = LongPath,
        PowerW = 1000 * double.Exp10(PowerDbKw / 10),
        TxAntenna = Tx.Antenna,
        RxAntenna = Rx.Antenna,
        TxBearingDeg = Tx.Antenna.DependsOnAzimuth ? Tx.BearingDeg : null,
        RxBearingDeg = Rx.Antenna.DependsOnAzimuth ? Rx.BearingDeg : null,
        Rules = Method,
    };

    private sealed record Slot(int Hour, double FrequencyMHz);
}

/// <summary>One end of a job's circuit. The gain offset is part of an isotropic antenna already, and is kept for the report.</summary>
internal sealed record JobTerminal(string Name, Position Position, HfAntenna Antenna, double BearingDeg, double GainOffsetDb);

/// <summary>Receivers from the south-west corner of a rectangle, as many steps as fit, with longitude varying fastest.</summary>
internal sealed record ReceiverGrid(Position SouthWest, Position NorthEast, double LatitudeStepDeg, double LongitudeStepDeg)
{
    /// <summary>More than the whole Earth at 0.05°.</summary>
    public const int MostReceivers = 30_000_000;

    public double Rows { get; } = Steps(NorthEast.LatitudeDeg - SouthWest.LatitudeDeg, LatitudeStepDeg);

    public double Columns { get; } = Steps(NorthEast.LongitudeDeg - SouthWest.LongitudeDeg, LongitudeStepDeg);

    public int Count => (int)(Rows * Columns);

    public Position this[int index] => new(
        Along(SouthWest.LatitudeDeg, NorthEast.LatitudeDeg, LatitudeStepDeg, index / (int)Columns),
        Along(SouthWest.LongitudeDeg, NorthEast.LongitudeDeg, LongitudeStepDeg, index % (int)Columns));

    private static double Steps(double spanDeg, double stepDeg) => spanDeg == 0 ? 1 : Math.Floor(spanDeg / stepDeg + 1e-9) + 1;

    private static double Along(double firstDeg, double lastDeg, double stepDeg, int steps) =>
        steps == 0 ? firstDeg : Math.Min(Math.Round(firstDeg + steps * stepDeg, 10), lastDeg);
}
