using System.Numerics;

namespace ItuPropagation.Planning;

/// <summary>Sets of small whole numbers, as words of bits. BitArray has no test of subset or overlap.</summary>
internal static class Bits
{
    public static IEqualityComparer<ulong[]> Comparer { get; } = EqualityComparer<ulong[]>.Create(
        (first, second) => first.AsSpan().SequenceEqual(second), set => set.Aggregate(0, HashCode.Combine));

    public static ulong[] Empty(int size) => new ulong[(size + 63) / 64];

    public static ulong[] Of(int size, IEnumerable<int> members)
    {
        ulong[] set = Empty(size);
        foreach (int member in members)
        {
            Add(set, member);
        }

        return set;
    }

    public static void Add(ulong[] set, int member) => set[member >> 6] |= 1UL << member;

    public static void Remove(ulong[] set, int member) => set[member >> 6] &= ~(1UL << member);

    public static bool Has(ulong[] set, int member) => (set[member >> 6] & (1UL << member)) != 0;

    public static int Count(ulong[] set) => set.Sum(BitOperations.PopCount);

    /// <summary>The least member, or -1.</summary>
    public static int First(ulong[] set) =>
        set.AsSpan().IndexOfAnyExcept(0UL) is >= 0 and var word ? 64 * word + BitOperations.TrailingZeroCount(set[word]) : -1;

    /// <summary>The greatest member, or -1.</summary>
    public static int Last(ulong[] set) => set.AsSpan().LastIndexOfAnyExcept(0UL) is >= 0 and var word ? 64 * word + BitOperations.Log2(set[word]) : -1;

    public static IEnumerable<int> Members(ulong[] set)
    {
        for (int word = 0; word < set.Length; word++)
        {
            for (ulong rest = set[word]; rest != 0; rest &= rest - 1)
            {
                yield return 64 * word + BitOperations.TrailingZeroCount(rest);
            }
        }
    }

    public static bool IsSubset(ulong[] part, ulong[] whole) => !Meet(part, whole, ulong.MaxValue);

    public static bool Overlap(ulong[] first, ulong[] second) => Meet(first, second, 0);

    public static ulong[] Without(ulong[] set, ulong[] removed)
    {
        ulong[] rest = [.. set];
        Keep(rest, removed, ulong.MaxValue);
        return rest;
    }

    public static ulong[] Union(ulong[] first, ulong[] second)
    {
        ulong[] union = [.. first];
        for (int word = 0; word < union.Length; word++)
        {
            union[word] |= second[word];
        }

        return union;
    }

    public static void IntersectWith(ulong[] set, ulong[] other) => Keep(set, other, 0);

    private static void Keep(ulong[] set, ulong[] other, ulong inversion)
    {
        for (int word = 0; word < set.Length; word++)
        {
            set[word] &= other[word] ^ inversion;
        }
    }

    private static bool Meet(ulong[] first, ulong[] second, ulong inversion)
    {
        int word = 0;
        while (word < first.Length && (first[word] & (second[word] ^ inversion)) == 0)
        {
            word++;
        }

        return word < first.Length;
    }
}
