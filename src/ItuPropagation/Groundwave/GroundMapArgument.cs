using ItuPropagation.Groundwave;
using ItuPropagation.IO.MfPlanning;

namespace ItuPropagation.Commands;

/// <summary>The parameters that name a map of ground conductivity.</summary>
internal interface IGroundMapParameters
{
    string? GroundMap { get; }

    string? GroundMapProperty { get; }

    string? GroundMapUnit { get; }
}

/// <summary>
/// Reads the map that those parameters name. Piped objects mostly name the same one, which is looked for once.
/// </summary>
internal sealed class GroundMapArgument(IGroundMapParameters given, Func<string, string> fullPath, WarningSink warn)
{
    private (GroundMapSource Written, GroundMap? Map, PropagationException? Fault)? last;

    public GroundMap? Read()
    {
        if (given.GroundMap is null)
        {
            return (given.GroundMapProperty ?? given.GroundMapUnit) is null
                ? null
                : throw ParameterRules.Missing(
                    nameof(given.GroundMap), "-GroundMapProperty and -GroundMapUnit describe it.");
        }

        var written = new GroundMapSource(given.GroundMap, given.GroundMapProperty, given.GroundMapUnit);
        if (last?.Written != written)
        {
            last = Load(written);
        }

        return last.Value.Map ?? throw last.Value.Fault!;
    }

    private (GroundMapSource Written, GroundMap? Map, PropagationException? Fault) Load(GroundMapSource written)
    {
        GroundMap map;
        try
        {
            string? unit = written.Unit is null ? null : GroundMapSource.Units.Find(written.Unit).Name;
            map = GroundMapFile.Read(written with { Path = fullPath(written.Path), Unit = unit });
        }
        catch (PropagationException error)
        {
            return (written, null, error);
        }

        map.Warnings.ForEach(message => warn(message, message));
        return (written, map, null);
    }
}
