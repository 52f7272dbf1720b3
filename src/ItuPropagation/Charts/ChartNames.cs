using ItuPropagation.IO.Charts;

namespace ItuPropagation.Commands;

/// <summary>The choices of the charts' parameters. An attribute cannot name their types, which are loaded privately.</summary>
internal static class ChartNames
{
    public static IEnumerable<string> Kinds => ChartKind.All;

    public static IEnumerable<string> Values => ChartValue.All;

    public static IEnumerable<string> Projections => MapCanvas.Projections;
}
