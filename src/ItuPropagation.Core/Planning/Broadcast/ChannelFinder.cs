using System.Collections.Concurrent;
using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>
/// The best channels for one requirement, with all others fixed. A channel scores its own overall reliability less the
/// service that it takes from others. That is never above its reliability against noise alone, so channels are tried in
/// the order of the latter, until none that is left could get in.
/// </summary>
internal sealed class ChannelFinder
{
    public const int RasterKHz = 5;

    /// <summary>A curtain is taken to work over about an octave around its design frequency. This is our choice.</summary>
    private const double LowestDesignRatio = 0.7, HighestDesignRatio = 1.4;

    private readonly BroadcastModel model;
    private readonly Transmission own;
    private readonly WeeklyTime onAir;
    private readonly Neighbour[] neighbours;
    private readonly ConcurrentDictionary<(Transmission Source, Transmission Target), Footprint> fields = new();

    /// <summary>The score of the last of the best so far. It only rises, so a thread that reads it late just does more work.</summary>
    private double scoreToBeat = double.NegativeInfinity;

    private ChannelFinder(BroadcastModel model, Transmission own, IEnumerable<Transmission> schedule)
    {
        (this.model, this.own) = (model, own);
        onAir = model.AirtimeOf(own.Requirement)?.Week ?? throw own.Requirement.NotOnAir(model.Month);
        neighbours = model.Neighbours(own, schedule, 0, double.PositiveInfinity);
    }

    public static HfChannelProposal[] Best(BroadcastModel model, Transmission own, IEnumerable<Transmission> schedule, double[] channelsKHz, int top)
    {
        var finder = new ChannelFinder(model, own, schedule);
        double? currentKHz = own.Requirement.FrequencyKHz;
        double? currentScore = currentKHz is { } ownKHz ? finder.Assess(new HfPredictor(model.Run.Data), ownKHz)?.ScorePercent : null;
        (double KHz, double BoundPercent)[] queue =
        [
            .. model.Run.Stream("Predicting channels", [.. channelsKHz.Order().Chunk(OwnService.ChannelsPerBatch)], (HfPredictor predictor, double[] batch) => finder.Bounds(predictor, batch))
                .SelectMany(batch => batch)
                .OrderByDescending(channel => channel.BoundPercent)
                .ThenBy(channel => Math.Abs(channel.KHz - (currentKHz ?? 0))),
        ];

        var best = new List<HfChannelProposal>();
        foreach ((int place, HfChannelProposal? proposal) in model.Run.Stream("Weighing channels", queue, (predictor, channel) => finder.Assess(predictor, channel.KHz)).Index())
        {
            if (proposal is not null)
            {
                best.Insert(best.FindLastIndex(other => other.ScorePercent >= proposal.ScorePercent) + 1, proposal);
                Volatile.Write(ref finder.scoreToBeat, best.Count >= top ? best[top - 1].ScorePercent : double.NegativeInfinity);
            }

            if (place + 1 < queue.Length && finder.scoreToBeat >= queue[place + 1].BoundPercent)
            {
                break;
            }
        }

        return [.. best.Take(top).Select((proposal, place) => proposal with { Ranking = place + 1, GainPercent = proposal.ScorePercent - currentScore })];
    }

    /// <summary>
    /// The channels of Article 12's bands that the antenna and the Region allow, but for those reserved for disaster relief
    /// and their neighbours. A requirement that names only a band stays in it.
    /// </summary>
    public static double[] UsualChannelsKHz(Transmission own, IEnumerable<HfRequirement> schedule, bool sameBand)
    {
        HfRequirement requirement = own.Requirement;
        Band home = BandPlan.Broadcast.Nearest(requirement.FrequencyKHz ?? 1000 * requirement.BandMHz!.Value + 300);
        int[] reservedKHz = [.. schedule.Where(other => other.IsReserved).Select(other => other.FrequencyKHz).OfType<int>()];
        bool isRegion2 = own.Site.LongitudeDeg is > -170 and < -30;
        return
        [
            .. from band in sameBand || requirement.BandMHz is not null ? [home] : BandPlan.Broadcast.Bands
               from frequencyKHz in band.RasterKHz(RasterKHz)
               where (band == home || SuitsAntenna(own, frequencyKHz))
                   && !(isRegion2 && frequencyKHz is >= 7200 and <= 7300 or >= 7400 and <= 7450)
                   && !Array.Exists(reservedKHz, reserved => Math.Abs(reserved - frequencyKHz) <= RasterKHz)
               select frequencyKHz,
        ];
    }

    public static bool SuitsAntenna(Transmission own, double frequencyKHz) =>
        (frequencyKHz / 1000 / own.Antenna.DesignFrequencyMHz ?? 1) is >= LowestDesignRatio and <= HighestDesignRatio;

    private (double KHz, double BoundPercent)[] Bounds(HfPredictor predictor, double[] channelsKHz) =>
        [.. channelsKHz.Zip(OwnService.Predict(predictor, model, own, onAir, channelsKHz), (channelKHz, service) => (channelKHz, service.MeanPercent))];

    /// <summary>A channel's proposal, or null as soon as it is clear that it cannot beat those in hand.</summary>
    private HfChannelProposal? Assess(HfPredictor predictor, double frequencyKHz)
    {
        Footprint FieldOf(Neighbour source, Transmission target) =>
            fields.GetOrAdd((source.Other, target), _ => model.Field(predictor, source.Other, source.FrequencyKHz, target.Points, source.Shared.Week.UtcHours));

        (Neighbour Neighbour, Disturbance? Heard)[] near =
        [
            .. from neighbour in neighbours
               let offsetKHz = Math.Abs(neighbour.FrequencyKHz - frequencyKHz)
               where offsetKHz <= model.MostOffsetKHz
               orderby offsetKHz
               let relativeDb = model.RelativeDb(own, neighbour.Other, offsetKHz)
               select (neighbour, relativeDb is null ? null : new Disturbance(neighbour.Shared.Week, FieldOf(neighbour, own), relativeDb.Value)),
        ];
        var area = ServiceArea.Predict(predictor, model, own, frequencyKHz, onAir, [.. near.Select(other => other.Heard).OfType<Disturbance>()]);
        (double hoursPerWeek, double scorePercent) = (onAir.Minutes / 60.0, area.Points.Average(point => point.OverallPercent));
        var encounters = new List<HfChannelProposal.Encounter>();
        foreach ((Neighbour neighbour, Disturbance? heard) in near)
        {
            if (scorePercent < Volatile.Read(ref scoreToBeat))
            {
                return null;
            }

            Harm caused = model.HarmTo(predictor, neighbour.Other, neighbour.FrequencyKHz, FieldOf(neighbour, neighbour.Other), own, frequencyKHz, neighbour.Shared.Week);
            Harm suffered = heard is null ? Harm.None : model.HarmTo(own, area.Field, heard.Field, heard.RelativeDb, heard.Shared);
            encounters.Add(new(neighbour.Other.Requirement, caused.LostHours, suffered.LostHours));
            scorePercent -= 100 * caused.LostHours / hoursPerWeek;
        }

        return new HfChannelProposal(own.Requirement, model, frequencyKHz, area.Points, scorePercent, [.. encounters]);
    }
}
