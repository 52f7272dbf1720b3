namespace ItuPropagation.IO.Terrain;

/// <summary>The units of a table's bare numbers, as the user gives them. Null means km or m.</summary>
internal sealed record ProfileUnits(string? Distance = null, string? Height = null)
{
    public bool AreGiven => Distance is not null || Height is not null;
}
