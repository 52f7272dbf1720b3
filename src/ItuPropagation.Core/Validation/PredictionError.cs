using MathNet.Numerics.Statistics;

namespace ItuPropagation.Validation;

/// <summary>The statistics of prediction less measurement. They are in the unit of the predicted property.</summary>
public sealed record PredictionError
{
    internal PredictionError(string? group, string predicted, string measured, double? floor, RunningStatistics errors)
    {
        (Group, Predicted, Measured, Floor, Count, Mean) = (group, predicted, measured, floor, errors.Count, errors.Mean);
        StandardDeviation = Count > 1 ? errors.PopulationStandardDeviation : 0;
    }

    /// <summary>The values of the properties that were grouped by; null for all measurements together.</summary>
    public string? Group { get; }

    /// <summary>The number of measurements.</summary>
    public long Count { get; }

    /// <summary>The mean error. It is positive where the prediction is too high.</summary>
    public double Mean { get; }

    /// <summary>The spread about that mean, dividing by the count.</summary>
    public double StandardDeviation { get; }

    /// <summary>The root of the mean squared error.</summary>
    public double Rms => double.Hypot(Mean, StandardDeviation);

    /// <summary>The percentage of measurements between the stated deciles, which should be 80; null if none were stated.</summary>
    public double? WithinDecilesPercent { get; internal init; }

    /// <summary>The property that held the predictions.</summary>
    public string Predicted { get; }

    /// <summary>The property that held the measurements.</summary>
    public string Measured { get; }

    /// <summary>The value to which lower predictions were raised, if any.</summary>
    public double? Floor { get; }
}
