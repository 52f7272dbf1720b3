using System.Runtime.CompilerServices;

namespace ItuPropagation;

/// <summary>
/// How the methods that run for every row are compiled. The runtime's first, quick compilation inlines nothing, which makes them
/// four to thirty times slower, and a PowerShell that has just started takes seconds to come back to them. Most jobs are over by then.
/// </summary>
internal static class Compile
{
    /// <summary>Optimized on first use, and only once. Each such method adds a millisecond or two to the first prediction.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    /// <summary>Compiled into its callers, and so as they are.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}
