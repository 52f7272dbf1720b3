using ItuPropagation.Geodesy;
using ItuPropagation.MfPlanning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>
/// Reads the items of a list of stations: rows of Import-MfStation, results, hash tables or the user's own
/// objects.
/// </summary>
internal sealed class StationArgument(WarningSink warn)
{
    private static readonly TextAttribute Text = new();
    private static readonly FlagAttribute Flag = new();
    private static readonly PositionArgumentAttribute Place = new();
    private static readonly MfAntennaArgumentAttribute Antenna = new();
    private static readonly QuantityAttribute Frequency =
        new(Unit.MHz), Power = new(Unit.W), Force = new(Unit.V), Metres = new(Unit.M);

    private readonly RowReader reader = new();

    /// <summary>What a row says of a station beyond the parameters of the planning cmdlets.</summary>
    public static StationInputs WithRowOnly(StationInputs station, Row row) => station with
    {
        AerialHeightM = (double?)row.Read(Metres, nameof(MfStation.AerialHeightM)),
        IsPatternMissing = station.Antenna is null && IsSet(row, nameof(MfStation.IsPatternMissing)),
        OnAir = row.Text(nameof(MfStation.Period)) is { } period ? StationInputs.Periods[period] : OnAir.Always,
    };

    public static void WarnOfStrayForce(Transmitter station, WarningSink warn)
    {
        if (station.HasStrayForce)
        {
            warn(
                "UnusedForce",
                $"{station.Name} has a power and a cymomotive force that disagree. The power is used.");
        }
    }

    /// <summary>The station, or null for one that is silent or only planned.</summary>
    /// <param name="item">The item.</param>
    /// <param name="where">The parameter and the number of the item, for an error.</param>
    /// <param name="takesPending">Whether a planned change of a licensed station counts.</param>
    public Transmitter? Read(PSObject? item, string where, bool takesPending)
    {
        Row row = reader.Read(item);
        try
        {
            return takesPending || !IsSet(row, nameof(MfStation.IsPending)) ? Read(row) : null;
        }
        catch (PropagationException error)
        {
            string name = row.Text("Name") is { } known ? $" ({known})" : "";
            throw new PropagationException(error.ErrorId, $"{where}{name} is left out. {error.Message}", error);
        }
    }

    private static bool IsSet(Row row, string name) => row.Read(Flag, name) is SwitchParameter { IsPresent: true };

    private static PropagationException Incomplete(string key) => new(
        "InvalidStation", $"A station needs {key}. Write it like @{{ Name = 'A'; From = '52.3,-2.1'; Frequency = '693kHz'; Power = '5kW' }}.");

    private Transmitter? Read(Row row)
    {
        var station = new StationInputs(
            row.Text("Name"), (Position?)row.Read(Place, "From") ?? throw Incomplete("From"))
        {
            PowerW = (double?)row.Read(Power, "Power", "PowerW"),
            ForceV = (double?)row.Read(Force, "CymomotiveForce", "CymomotiveForceV"),
            Mast = PipedField.Mast(row),
            Antenna = (MfAntenna?)Antenna.Read(row["TxAntenna"]),
            Class = row.Text("Class"),
            Network = row.Text("Network"),
            Modulation = row.Read(Text, "Modulation") is string kind ? StationInputs.Modulations[kind] : default,
        };
        double frequencyMHz =
            (double?)row.Read(Frequency, "Frequency", "FrequencyMHz") ?? throw Incomplete("Frequency");
        double strength = station.PowerW
            ?? station.Antenna?.PowerW
            ?? station.ForceV
            ?? throw Incomplete("Power, CymomotiveForce or TxAntenna");
        if (strength == 0)
        {
            return null;
        }

        var transmitter = new Transmitter(WithRowOnly(station, row), frequencyMHz);
        WarnOfStrayForce(transmitter, warn);
        return transmitter;
    }
}
