namespace ItuPropagation.IO.Charts;

/// <summary>A point of a plane: in pixels, in the units of two axes, or as longitude and latitude.</summary>
internal readonly record struct Xy(double X, double Y)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    public static Xy operator +(Xy a, Xy b) => new(a.X + b.X, a.Y + b.Y);

    public static Xy operator -(Xy a, Xy b) => new(a.X - b.X, a.Y - b.Y);

    public static Xy operator *(double scale, Xy a) => new(scale * a.X, scale * a.Y);

    public static Xy Lerp(Xy from, Xy to, double share) => from + (share * (to - from));

    public Xy Moved(double right, double down) => new(X + right, Y + down);
}

/// <summary>A rectangle, in pixels.</summary>
internal readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public Xy Centre => new((Left + Right) / 2, (Top + Bottom) / 2);

    public static Box Around(Xy centre, double width, double height) =>
        new(centre.X - (width / 2), centre.Y - (height / 2), centre.X + (width / 2), centre.Y + (height / 2));

    /// <summary>Whether a point is inside, or within half a pixel of the edge.</summary>
    public bool Contains(Xy point) =>
        point.X >= Left - 0.5 && point.X <= Right + 0.5 && point.Y >= Top - 0.5 && point.Y <= Bottom + 0.5;

    public bool Overlaps(Box other) =>
        Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    public Box Moved(Xy by) => new(Left + by.X, Top + by.Y, Right + by.X, Bottom + by.Y);

    public Box Grown(double margin) => new(Left - margin, Top - margin, Right + margin, Bottom + margin);

    /// <summary>The corners, anticlockwise as the reader sees them.</summary>
    public Xy[] Corners() => [new(Left, Bottom), new(Right, Bottom), new(Right, Top), new(Left, Top)];
}
