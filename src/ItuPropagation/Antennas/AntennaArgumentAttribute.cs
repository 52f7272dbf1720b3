using ItuPropagation.Antennas;
using ItuPropagation.IO.Antennas;

namespace ItuPropagation.Commands;

/// <summary>For an <c>HfAntenna?</c> parameter: an antenna, the text of a model, or the path of a file.</summary>
internal sealed class AntennaArgumentAttribute : ArgumentAttribute
{
    public static readonly string[] Names = [nameof(HfAntenna.Isotropic), .. AntennaCatalogue.Examples];

    /// <summary>The LF or MF antenna of a piped result counts as none.</summary>
    public override object? ReadCell(object? cell) => MfAntennaArgumentAttribute.Holds(cell) ? null : Read(cell);

    protected override object Convert(object value) => value switch
    {
        HfAntenna antenna => antenna,
        FileInfo file => AntennaFile.Read(file.FullName),

        // An antenna that has been through a job, CSV or JSON.
        PSObject bag when bag.Properties[nameof(HfAntenna.Antenna)]?.Value is { } text => Read(Text(text).Trim()),
        Array => Items(value).ToArray() is [var only] ? Convert(only) : throw new PropagationException("OneValueOnly", "This takes one antenna, not a list."),
        _ => Read(Text(value).Trim()),
    };

    /// <summary>The text is a model if it can be one, so that a result's antenna does not depend on what files there are.</summary>
    private static HfAntenna Read(string text)
    {
        if (Path.IsPathFullyQualified(text))
        {
            return AntennaFile.Read(text);
        }

        // A file such as 7.13 would pass for a gain.
        bool hasFileEnding = Path.GetExtension(text).ToUpperInvariant() is ".11" or ".13" or ".14" or ".T11" or ".T13" or ".T14" or ".VOA" or ".ANT" or ".OUT" or ".NEC";
        if (hasFileEnding && FileNamed(text) is { } file && File.Exists(file))
        {
            return AntennaFile.Read(file);
        }

        try
        {
            return HfAntenna.Parse(text);
        }
        catch (PropagationException) when (FileNamed(text) is { } path && (File.Exists(path) || (hasFileEnding && !text.Contains('=', StringComparison.Ordinal))))
        {
            return AntennaFile.Read(path);
        }
    }

    private static string? FileNamed(string text)
    {
        try
        {
            string path = new SessionState().Path.GetUnresolvedProviderPathFromPSPath(text, out ProviderInfo provider, out _);
            return provider.Name == "FileSystem" ? path : null;
        }
        catch (Exception error) when (error is SessionStateException or ArgumentException or InvalidOperationException)
        {
            return null;
        }
    }
}
