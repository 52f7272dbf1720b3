using ItuPropagation.IO.ItuData;
using ItuPropagation.Ionosphere;

namespace ItuPropagation.Commands;

/// <summary>Finds the maps of the ionosphere and of noise for a cmdlet.</summary>
internal static class HfMaps
{
    /// <summary>ITU's maps, or else the built-in fit, with the warnings that are due.</summary>
    public static HfData Find(WarningSink warn)
    {
        if (ItuDataStore.NamedFolder is { } named && !Directory.Exists(named))
        {
            warn("NoDataFolder", $"{ItuDataStore.Variable} names '{named}', which is not a folder.");
        }

        HfData found = ItuDataStore.Hf();
        if (found is BuiltInHfData && BuiltInWarning.IsDue())
        {
            warn("BuiltIn", BuiltInWarning.Text);
        }

        return found;
    }
}
