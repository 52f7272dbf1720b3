using System.Collections.Concurrent;
using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>
/// Keeps movers off the channels on which one of their rows would serve worse against noise, in any month.
/// Without it, the cheapest end to a collision would be a channel that reaches nobody.
/// </summary>
internal sealed class ServiceGuard(SeasonRows season, double mostLoss)
{
    private readonly ConcurrentDictionary<(Placement, int Model), OwnService> known = new();

    /// <summary>The mover with just those channels that pass, by an estimate from the samples.</summary>
    public Mover Narrow(HfPredictor predictor, Mover mover, bool takesAll)
    {
        if (mover.ChannelsKHz.Length == 1)
        {
            return mover;
        }

        int[] samplesKHz = [.. ChannelSamples.Of(mover, takesAll).SelectMany(band => band)];
        IEnumerable<int> passing = mover.ChannelsKHz;
        foreach ((int row, int model) in CasesOf(mover))
        {
            OwnService[] services = Predict(predictor, row, model, samplesKHz);
            OwnService home = known[(season.Home(row), model)];
            double[] falls =
                [.. samplesKHz.Zip(services, (sampleKHz, service) => Fall(mover, sampleKHz, home, service))];
            passing = passing.Where(channelKHz => ChannelSamples.Locate(samplesKHz, channelKHz).In(falls) <= mostLoss);
        }

        return mover with { ChannelsKHz = [.. passing] };
    }

    /// <summary>Whether a channel of a narrowed mover passes when it is predicted itself.</summary>
    public bool Allows(HfPredictor predictor, Mover mover, int channelKHz)
    {
        foreach ((int row, int model) in CasesOf(mover))
        {
            if (!known.TryGetValue((new Placement(row, channelKHz), model), out OwnService service))
            {
                service = Predict(predictor, row, model, [channelKHz])[0];
            }

            if (Fall(mover, channelKHz, known[(season.Home(row), model)], service) > mostLoss)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// The mean over the months for a placement that has been allowed; null if the row is on the air in none.
    /// </summary>
    public double? MeanPercent(Placement placement) =>
        ModelsOf(placement.Row).Average(model => (double?)known[(placement, model)].MeanPercent);

    /// <summary>
    /// The greatest fall in any figure. In another band the time that is served counts too: a weak row could
    /// else keep its poor reliability where it reaches the minimum field nowhere, and so seem to lose nothing
    /// to anyone.
    /// </summary>
    private static double Fall(Mover mover, int channelKHz, OwnService before, OwnService after)
    {
        double fall = Math.Max(before.MeanPercent - after.MeanPercent, before.ReachedPercent - after.ReachedPercent);
        bool keepsBand = SeasonRows.BandOf(channelKHz) == SeasonRows.BandOf(mover.HomeKHz);
        return keepsBand ? fall : Math.Max(fall, before.ServedPercent - after.ServedPercent);
    }

    private IEnumerable<int> ModelsOf(int row) => Enumerable.Range(0, season.Months.Models.Length)
        .Where(model => season.Months.Models[model].AirtimeOf(season.Rows[row]) is not null);

    private IEnumerable<(int Row, int Model)> CasesOf(Mover mover) =>
        from row in mover.Rows from model in ModelsOf(row) select (row, model);

    private OwnService[] Predict(HfPredictor predictor, int row, int model, int[] channelsKHz)
    {
        BroadcastModel month = season.Months.Models[model];
        WeeklyTime onAir = month.AirtimeOf(season.Rows[row])!.Week;
        OwnService[] services =
        [
            .. channelsKHz.Select(channelKHz => (double)channelKHz).Chunk(OwnService.ChannelsPerBatch)
                .SelectMany(batch => OwnService.Predict(predictor, month, season.Transmissions[row]!, onAir, batch)),
        ];
        foreach ((int channelKHz, OwnService service) in channelsKHz.Zip(services))
        {
            known[(new Placement(row, channelKHz), model)] = service;
        }

        return services;
    }
}
