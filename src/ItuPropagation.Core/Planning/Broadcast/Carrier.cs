namespace ItuPropagation.Planning;

/// <summary>
/// A row on one frequency, or on several of one band, with its field in one month over its own target and
/// over those of others.
/// </summary>
internal sealed class Carrier
{
    private readonly int[] target;

    /// <summary>
    /// For each point of its target, the hours in which it gives service on any of the frequencies.
    /// </summary>
    private readonly int[] servedHours;

    /// <param name="row">The row.</param>
    /// <param name="frequenciesKHz">In rising order.</param>
    /// <param name="numbers">The season's points.</param>
    public Carrier(Transmission row, int[] frequenciesKHz, PointNumbers numbers)
    {
        Row = row;
        FrequenciesKHz = frequenciesKHz;
        target = numbers.Of(row);
        servedHours = new int[target.Length];
        Wanted = new FieldSheet(row, frequenciesKHz, numbers.Points.Count);
        Unwanted = new FieldSheet(row, frequenciesKHz, numbers.Points.Count);
    }

    public Transmission Row { get; }

    public int[] FrequenciesKHz { get; }

    /// <summary>Its field over its own target.</summary>
    public FieldSheet Wanted { get; }

    /// <summary>Its field at the further points and hours at which others give service.</summary>
    public FieldSheet Unwanted { get; }

    public void AskWanted(WeeklyTime shared)
    {
        foreach (int point in target)
        {
            Wanted.Ask(point, shared.HourBits);
        }
    }

    /// <summary>Notes where the wanted field, which has been predicted, gives service.</summary>
    public void FindService(BroadcastModel model)
    {
        for (int i = 0; i < target.Length; i++)
        {
            for (int hours = Wanted.HoursAt(target[i]); hours != 0; hours = FieldSheet.WithoutFirst(hours))
            {
                int utcHour = FieldSheet.FirstHour(hours);
                foreach (double fieldDbuVm in Wanted.At(target[i], utcHour))
                {
                    servedHours[i] |= fieldDbuVm >= model.MinimumFieldDbuVm ? 1 << utcHour : 0;
                }
            }
        }
    }

    /// <summary>Asks for another's field wherever there is service to spoil.</summary>
    public void AskUnwanted(Carrier source, WeeklyTime shared)
    {
        for (int i = 0; i < target.Length; i++)
        {
            int knownHours = source.Wanted.HoursAt(target[i]);
            source.Unwanted.Ask(target[i], servedHours[i] & shared.HourBits & ~knownHours);
        }
    }

    /// <summary>What it suffers from another, where each has one frequency.</summary>
    public Harm HarmFrom(Carrier source, WeeklyTime shared, BroadcastModel model)
    {
        int offsetKHz = Math.Abs(FrequenciesKHz[0] - source.FrequenciesKHz[0]);
        if (model.RelativeDb(Row, source.Row, offsetKHz) is not { } relativeDb)
        {
            return Harm.None;
        }

        var wanted = new Footprint(target.Length, shared.UtcHours);
        var unwanted = new Footprint(target.Length, shared.UtcHours);
        for (int i = 0; i < target.Length; i++)
        {
            foreach (int utcHour in shared.UtcHours)
            {
                wanted[i, utcHour] = new SignalLevel(Wanted.At(target[i], utcHour)[0], default);
                if (model.Serves(wanted[i, utcHour]))
                {
                    unwanted[i, utcHour] = new SignalLevel(source.FieldAt(target[i], utcHour)[0], default);
                }
            }
        }

        return model.HarmTo(Row, wanted, unwanted, relativeDb, shared);
    }

    /// <summary>
    /// The same harm's hours alone, for a search, on any frequencies within those of the two carriers.
    /// </summary>
    public double HoursLostTo(Carrier source, int ownKHz, int sourceKHz, WeeklyTime shared, BroadcastModel model)
    {
        if (model.RelativeDb(Row, source.Row, Math.Abs(ownKHz - sourceKHz)) is not { } relativeDb)
        {
            return 0;
        }

        double requiredDb = model.Ratios.RequiredDb(Row.Requirement.Kind);
        ChannelSamples.Between own = ChannelSamples.Locate(FrequenciesKHz, ownKHz);
        ChannelSamples.Between other = ChannelSamples.Locate(source.FrequenciesKHz, sourceKHz);
        int sharedHours = shared.HourBits;
        int[] minutesByHour = shared.MinutesByHour;
        long lostMinutes = 0;
        for (int i = 0; i < target.Length; i++)
        {
            for (int hours = servedHours[i] & sharedHours; hours != 0; hours = FieldSheet.WithoutFirst(hours))
            {
                int utcHour = FieldSheet.FirstHour(hours);
                double wantedDb = own.In(Wanted.At(target[i], utcHour));
                double sirDb = wantedDb - other.In(source.FieldAt(target[i], utcHour)) - relativeDb;
                if (wantedDb >= model.MinimumFieldDbuVm && sirDb < requiredDb)
                {
                    lostMinutes += minutesByHour[utcHour];
                }
            }
        }

        return lostMinutes / 60.0 / target.Length;
    }

    private Span<double> FieldAt(int point, int utcHour)
    {
        bool isInTarget = (Wanted.HoursAt(point) & (1 << utcHour)) != 0;
        return isInTarget ? Wanted.At(point, utcHour) : Unwanted.At(point, utcHour);
    }
}
