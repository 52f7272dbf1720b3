using System.Collections;
using ItuPropagation.Antennas;
using ItuPropagation.Geodesy;
using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>One item of -Interferer: a transmitter, read once and then aimed at each circuit that it may disturb.</summary>
internal sealed class InterfererArgument
{
    private static readonly string[] Keys =
    [
        "Name", "Id", "From", "To", "LongPath", "Frequency", "FrequencyMHz", "Power", "PowerW", "TxAntenna", "TxBearing", "TxBearingDeg",
        "Modulation", "Service", "Month", "Months", "UtcHour", "UtcHours",
    ];

    private readonly string name;
    private readonly HfCircuit circuit;
    private readonly bool hasReceiver;
    private readonly double[] frequenciesMHz;
    private readonly Modulation? modulation;
    private readonly Func<int, int, bool> isOnAir;

    public InterfererArgument(PSObject item, ScheduleRows schedules)
    {
        if (item?.BaseObject is IDictionary table && table.Keys.Cast<object>().FirstOrDefault(key => !Keys.Contains($"{key}", StringComparer.OrdinalIgnoreCase)) is { } stray)
        {
            throw new PropagationException("InvalidInterferer", $"An interferer has no '{stray}'. Use: {string.Join(", ", Keys)}.");
        }

        Row row = Row.Of(item);
        row = row.Has(nameof(HfRequirement.FrequencyKHz)) ? schedules.AsTransmitter(row) : row;
        var text = new TextAttribute();
        Position from = (Position?)row.Read(new PositionArgumentAttribute(), "From") ?? throw Incomplete("From");
        var to = (Position?)row.Read(new PositionArgumentAttribute(), "To");
        (name, hasReceiver) = ((string?)row.Read(text, "Name", "Id") ?? from.ToString(), to is not null);

        // A plan's row that got no channel is silent.
        frequenciesMHz = (double[]?)row.Read(new QuantityListAttribute(Unit.MHz), "Frequency", "FrequencyMHz")
            ?? (row.Has(nameof(HfAssignment.Reason)) ? [] : throw Incomplete("Frequency"));
        circuit = new HfCircuit(from, to ?? from)
        {
            LongPath = row.Read(new FlagAttribute(), "LongPath") is SwitchParameter { IsPresent: true },
            TxAntenna = (HfAntenna?)row.Read(new AntennaArgumentAttribute(), "TxAntenna") ?? HfAntenna.Isotropic,
            TxBearingDeg = (double?)row.Read(new QuantityAttribute(Unit.Deg), "TxBearing", "TxBearingDeg"),
        };
        circuit = circuit with { PowerW = (double?)row.Read(new QuantityAttribute(Unit.W), "Power", "PowerW") ?? circuit.PowerW };
        modulation = row.Read(text, "Modulation") is string kind ? Modulation.All[kind]
            : row.Read(text, "Service") is string service ? Modulation.OfService(HfService.All[service].Name)
            : null;
        isOnAir = Times(row);
    }

    /// <summary>With no bearing and no receiver of its own it aims at the victim, and with no modulation it has the victim's.</summary>
    public IEnumerable<Interferer> Against(HfCircuit victim, Modulation wanted)
    {
        HfCircuit path = hasReceiver
            ? Interferer.Crosstalk(circuit, victim)
            : Interferer.Crosstalk(circuit with { To = victim.To }, victim) with { LongPath = circuit.LongPath };
        return frequenciesMHz.Select(frequencyMHz => new Interferer(name, path, HfLimits.Frequency(frequencyMHz, victim.Rules), modulation ?? wanted, isOnAir));
    }

    private static Func<int, int, bool> Times(Row row)
    {
        if (row.Text(nameof(HfRequirement.AntennaCode)) is not null)
        {
            Airtime airtime = ScheduleRows.Revive(row).Airtime;
            return (month, utcHour) => airtime.Touches(month) && airtime.Week.MinutesByHour[utcHour] > 0;
        }

        (var months, var utcHours) = ((int[]?)row.Read(new MonthListAttribute(), "Month", "Months"), (int[]?)row.Read(new HourListAttribute(), "UtcHour", "UtcHours"));
        return (month, utcHour) => (months?.Contains(month) ?? true) && (utcHours?.Contains(utcHour) ?? true);
    }

    private static PropagationException Incomplete(string key) =>
        new("InvalidInterferer", $"An interferer needs {key}. Write it like @{{ From = 'JO62'; Frequency = 7.1; Power = '5kW' }}.");
}
