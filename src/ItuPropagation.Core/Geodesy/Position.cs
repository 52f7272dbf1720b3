using System.Text;
using ItuPropagation.Quantities;

namespace ItuPropagation.Geodesy;

/// <summary>A place on the Earth. Its text is the same in every culture, and <see cref="Parse"/> reads it back exactly.</summary>
public readonly struct Position : IEquatable<Position>
{
    /// <summary>The locator, the degrees and minutes, or the place with its coordinates, that it was read from.</summary>
    private readonly string? label;

    /// <summary>Creates a position from degrees north and east.</summary>
    public Position(double latitudeDeg, double longitudeDeg)
        : this(latitudeDeg, longitudeDeg, null)
    {
    }

    internal Position(double latitudeDeg, double longitudeDeg, string? label)
    {
        // Adding zero turns -0 into 0.
        LatitudeDeg = Check.InRange(latitudeDeg, -90, 90, "Latitude", "degrees", "Latitude comes first, and south is negative.") + 0.0;
        LongitudeDeg = Check.InRange(longitudeDeg, -180, 180, "Longitude", "degrees", "West is negative.") + 0.0;
        this.label = label;
    }

    /// <summary>Degrees north, -90 to 90.</summary>
    public double LatitudeDeg { get; }

    /// <summary>Degrees east, -180 to 180.</summary>
    public double LongitudeDeg { get; }

    /// <summary>Whether two positions have the same coordinates.</summary>
    public static bool operator ==(Position left, Position right) => left.Equals(right);

    /// <summary>Whether two positions differ in a coordinate.</summary>
    public static bool operator !=(Position left, Position right) => !left.Equals(right);

    /// <summary>Reads <c>51.5,-0.12</c>, <c>51.5N 0.12W</c>, degrees and minutes, a Maidenhead locator, or a town's name.</summary>
    public static Position Parse(string text) => PositionParser.Parse(text);

    /// <inheritdoc/>
    public bool Equals(Position other) => LatitudeDeg == other.LatitudeDeg && LongitudeDeg == other.LongitudeDeg;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Position other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(LatitudeDeg, LongitudeDeg);

    /// <inheritdoc/>
    public override string ToString() => label ?? Coordinates();

    private string Coordinates()
    {
        Span<byte> text = stackalloc byte[2 * NumberText.LongestText];
        int length = NumberText.Write(LatitudeDeg, text);
        text[length++] = (byte)',';
        length += NumberText.Write(LongitudeDeg, text[length..]);
        return Encoding.ASCII.GetString(text[..length]);
    }
}
