using System.Numerics;

namespace ItuPropagation.Groundwave;

/// <summary>
/// The attenuation function W = |W|·exp(−j·lag), as a level and a lag. Unlike a complex number it holds
/// −3000 dB and a lag of many turns. Adding two of them multiplies the functions.
/// </summary>
internal readonly record struct Attenuation(double LevelDb, double LagRad)
{
    public const double DbPerNeper = 8.685889638065037;

    public static Attenuation Of(Complex w) => new(0.5 * DbPerNeper * Math.Log(w.Norm()), -Math.Atan2(w.Imaginary, w.Real));

    public static Attenuation operator +(Attenuation a, Attenuation b) => new(a.LevelDb + b.LevelDb, a.LagRad + b.LagRad);

    public static Attenuation operator -(Attenuation a, Attenuation b) => new(a.LevelDb - b.LevelDb, a.LagRad - b.LagRad);

    public static Attenuation operator *(Attenuation a, double weight) => new(a.LevelDb * weight, a.LagRad * weight);

    /// <summary>The same value, with whole turns added to bring its lag within half a turn of the one given.</summary>
    public Attenuation Near(double lagRad) => new(LevelDb, LagRad + (Math.Tau * Math.Round((lagRad - LagRad) / Math.Tau)));

    /// <summary>The value that lies the given fraction of the way to another.</summary>
    public Attenuation Towards(Attenuation other, double fraction) => this + ((other.Near(LagRad) - this) * fraction);
}
