using ItuPropagation.Noise;
using ItuPropagation.Skywave;

namespace ItuPropagation.Jobs;

/// <summary>One row of an ITURHFProp job: a reliability, with the receiver's place and the sources of its noise.</summary>
public sealed record IturHfPropResult : HfReliability
{
    private readonly NoiseMix sources;

    internal IturHfPropResult(JobCase row)
        : base(row.Hour.Context, row.Hour.Outlook(row.FrequencyMHz, row.Job.Receiver), row.Job.Receiver, row.Job.Percent) =>
        (PathName, sources) = (row.Job.Name, row.Noise);

    /// <summary>The job's label.</summary>
    public string PathName { get; }

    /// <summary>The receiver's latitude, in degrees north.</summary>
    public double Latitude => Context.Circuit.To.LatitudeDeg;

    /// <summary>The receiver's longitude, in degrees east.</summary>
    public double Longitude => Context.Circuit.To.LongitudeDeg;

    /// <summary>The median atmospheric noise, above kT0b.</summary>
    public double AtmosphericDb => sources.Atmospheric.MedianDb;

    /// <summary>The median man-made noise, above kT0b.</summary>
    public double ManMadeDb => sources.ManMade.MedianDb;

    /// <summary>The median galactic noise, above kT0b.</summary>
    public double GalacticDb => sources.Galactic.MedianDb;
}
