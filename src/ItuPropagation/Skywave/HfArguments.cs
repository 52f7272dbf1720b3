using ItuPropagation.Groundwave;
using ItuPropagation.Noise;

namespace ItuPropagation.Commands;

/// <summary>For a <c>ManMadeNoise?</c> parameter: an environment's name, or a level.</summary>
internal sealed class NoiseArgumentAttribute : ArgumentAttribute
{
    protected override object Convert(object value) => value as ManMadeNoise ?? ManMadeNoise.Parse(Text(value));
}

/// <summary>For a <c>Ground?</c> parameter: a name, or a conductivity with or without a permittivity, as a segment spells them.</summary>
internal sealed class GroundArgumentAttribute : ArgumentAttribute
{
    protected override object Convert(object value)
    {
        if (value is Ground ground)
        {
            return ground;
        }

        string text = (string)new TextAttribute().Read(value)!;
        return char.IsLetter(text[0]) ? Ground.Named(text) : GroundText.ReadSection("1km " + text).Ground;
    }
}
