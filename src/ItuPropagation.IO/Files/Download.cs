using System.Diagnostics;
using System.Net;

namespace ItuPropagation.IO.Files;

/// <summary>Fetches a small file into memory, within limits of time and size.</summary>
internal static class Download
{
    private const int MostTries = 4;

    /// <summary>The wait where a busy server names none. It doubles with each try.</summary>
    private static readonly TimeSpan FirstWait = TimeSpan.FromSeconds(0.25);

    /// <summary>The address of a folder: the one given, else that in an environment variable, else the usual one.</summary>
    public static Uri FolderAddress(string? given, string variable, string usual)
    {
        string text = given ?? (Environment.GetEnvironmentVariable(variable) is { Length: > 0 } mirror ? mirror : usual);
        if (!Uri.TryCreate(text.Trim().TrimEnd('/') + "/", UriKind.Absolute, out Uri? address) || address.Scheme is not ("http" or "https"))
        {
            throw new PropagationException("InvalidUri", $"'{text}' is not the http or https address of a folder.");
        }

        return address;
    }

    /// <summary>
    /// The file. A server that is busy is asked again, as long as the time limit, which covers all tries, allows.
    /// </summary>
    public static byte[] Bytes(Uri address, TimeSpan timeLimit, int mostBytes, CancellationToken stopping)
    {
        if (!address.IsAbsoluteUri || address.Scheme is not ("https" or "http"))
        {
            throw new PropagationException("DownloadFailed", $"'{address}' is not an http or https address.");
        }

        using var handler = new SocketsHttpHandler { UseProxy = !address.IsLoopback };
        using var client = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan, MaxResponseContentBufferSize = mostBytes };
        client.DefaultRequestHeaders.UserAgent.ParseAdd("ItuPropagation");
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        deadline.CancelAfter(timeLimit);
        try
        {
            return Fetch(client, address, timeLimit, deadline.Token).GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is HttpRequestException or IOException or OperationCanceledException)
        {
            stopping.ThrowIfCancellationRequested();
            string reason = error is OperationCanceledException ? InvariantText.Of($"It took over {timeLimit.TotalSeconds} s.") : error.Message;
            throw new PropagationException("DownloadFailed", $"{address} could not be downloaded, and nothing was changed. {reason}", error);
        }
    }

    private static async Task<byte[]> Fetch(
        HttpClient client, Uri address, TimeSpan timeLimit, CancellationToken deadline)
    {
        long start = Stopwatch.GetTimestamp();
        for (int tries = 1; ; tries++)
        {
            using HttpResponseMessage response = await client.GetAsync(address, deadline).ConfigureAwait(false);
            if (!IsBusy(response.StatusCode) || tries == MostTries)
            {
                return await response.EnsureSuccessStatusCode()
                    .Content.ReadAsByteArrayAsync(deadline)
                    .ConfigureAwait(false);
            }

            TimeSpan wait = AskedWait(response) ?? FirstWait * (1 << (tries - 1));
            if (Stopwatch.GetElapsedTime(start) + wait >= timeLimit)
            {
                throw new HttpRequestException(InvariantText.Of(
                    $"The server is busy ({(int)response.StatusCode}). "
                    + $"Try again in {Math.Ceiling(wait.TotalSeconds)} s."));
            }

            await Task.Delay(wait, deadline).ConfigureAwait(false);
        }
    }

    private static bool IsBusy(HttpStatusCode status) => status
        is HttpStatusCode.RequestTimeout or HttpStatusCode.TooManyRequests
        or HttpStatusCode.BadGateway or HttpStatusCode.ServiceUnavailable or HttpStatusCode.GatewayTimeout;

    /// <summary>Retry-After holds either seconds or a time, which is by the server's clock.</summary>
    private static TimeSpan? AskedWait(HttpResponseMessage response)
    {
        DateTimeOffset now = response.Headers.Date ?? DateTimeOffset.UtcNow;
        TimeSpan? wait = response.Headers.RetryAfter?.Delta ?? response.Headers.RetryAfter?.Date - now;
        return wait < TimeSpan.Zero ? TimeSpan.Zero : wait;
    }
}
