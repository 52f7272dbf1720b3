namespace ItuPropagation.Commands;

/// <summary>Remembers whether the module has said, since it was imported, that it runs on its built-in model.</summary>
public sealed class BuiltInWarning : IModuleAssemblyInitializer
{
    internal const string Text =
        "ITU's maps are not installed, so this uses the built-in fit to them. It misses foF2 by about 0.4 MHz, field "
        + "strength by about 4 dB and atmospheric noise by about 3 dB, or 4 dB below 1 MHz (r.m.s.). "
        + "Run Install-ItuData to remove this error.";

    private static int given;

    /// <inheritdoc/>
    public void OnImport() => given = 0;

    /// <summary>True once after each import.</summary>
    internal static bool IsDue() => given == 0 && Interlocked.Exchange(ref given, 1) == 0;
}
