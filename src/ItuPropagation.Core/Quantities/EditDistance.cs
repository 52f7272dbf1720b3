namespace ItuPropagation.Quantities;

/// <summary>Measures how far a typed word is from a known one.</summary>
internal static class EditDistance
{
    /// <summary>The least number of letters to add, drop, change or swap (Damerau's distance).</summary>
    public static int Between(string first, string second)
    {
        int[,] cost = new int[first.Length + 1, second.Length + 1];
        for (int i = 0; i <= first.Length; i++)
        {
            for (int j = 0; j <= second.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                int addOrDrop = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                int change = cost[i - 1, j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(addOrDrop, change);
                if (i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[first.Length, second.Length];
    }
}
