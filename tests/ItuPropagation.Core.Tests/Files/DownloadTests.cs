using System.Net;
using System.Net.Sockets;
using System.Text;
using ItuPropagation.IO.Files;

namespace ItuPropagation.Tests.Files;

public sealed class DownloadTests : IDisposable
{
    private const string Busy = "503 Busy\r\nRetry-After: 0";

    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private int requests;

    public void Dispose() => listener.Dispose();

    [Theory]
    [InlineData(Busy)]
    [InlineData("429 Slow down\r\nRetry-After: Sun, 06 Nov 1994 08:49:37 GMT")]
    [InlineData("502 Bad gateway")]
    public void A_busy_server_is_asked_again(string answer)
    {
        Assert.Equal("data"u8.ToArray(), Get(answer, "200 OK"));
        Assert.Equal(2, requests);
    }

    [Theory]
    [InlineData(Busy, 4, "503")]
    [InlineData("404 Not found", 1, "404")]
    [InlineData("503 Busy\r\nRetry-After: 3600", 1, "Try again in 3600 s")]
    public void The_tries_are_few_and_stay_within_the_time_limit(string answer, int tries, string expected)
    {
        PropagationException error = Assert.Throws<PropagationException>(() => Get([.. Enumerable.Repeat(answer, 9)]));
        Assert.Equal(("DownloadFailed", tries), (error.ErrorId, requests));
        Assert.Contains(expected, error.Message, StringComparison.Ordinal);
    }

    private byte[] Get(params string[] answers)
    {
        listener.Start();
        _ = Task.Run(() => Serve(answers));
        return Download.Bytes(new Uri($"http://{listener.LocalEndpoint}/file"), TimeSpan.FromMinutes(1), 100, default);
    }

    private async Task Serve(string[] answers)
    {
        foreach (string answer in answers)
        {
            using TcpClient client = await listener.AcceptTcpClientAsync();
            using var reader = new StreamReader(client.GetStream());
            string? header;
            do
            {
                header = await reader.ReadLineAsync();
            }
            while (!string.IsNullOrEmpty(header));

            requests++;
            string reply = $"HTTP/1.1 {answer}\r\nContent-Length: 4\r\nConnection: close\r\n\r\ndata";
            await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes(reply));
        }
    }
}
