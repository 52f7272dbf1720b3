using System.Diagnostics;

namespace ItuPropagation.Planning;

/// <summary>The time limit of a search, which also passes on progress and Ctrl+C. It starts when it is first read.</summary>
internal sealed class SearchClock(double limitSeconds, Action<string, double, double>? progress = null, CancellationToken stopping = default)
{
    private long? start;

    /// <summary>Whether the limit has ended any part of the search, whose result then depends on the machine's speed.</summary>
    public bool HasCutShort { get; private set; }

    public double LimitSeconds => limitSeconds;

    public double ElapsedSeconds => Stopwatch.GetElapsedTime(start ??= Stopwatch.GetTimestamp()).TotalSeconds;

    /// <summary>The time by which a part must end if it is to take only its share of what is left.</summary>
    public double EndOfShare(double share) => double.Lerp(ElapsedSeconds, limitSeconds, share);

    /// <summary>Lets Ctrl+C into work that the limit may not end.</summary>
    public void Poll() => stopping.ThrowIfCancellationRequested();

    public bool IsPast(double endSeconds = double.PositiveInfinity)
    {
        stopping.ThrowIfCancellationRequested();
        double elapsedSeconds = ElapsedSeconds;
        progress?.Invoke("Searching, in seconds of the time limit", elapsedSeconds, limitSeconds);
        bool isPast = elapsedSeconds >= Math.Min(endSeconds, limitSeconds);
        HasCutShort |= isPast;
        return isPast;
    }
}
