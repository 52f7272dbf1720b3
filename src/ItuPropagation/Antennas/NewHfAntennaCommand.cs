using ItuPropagation.Antennas;

namespace ItuPropagation.Commands;

/// <summary>Makes a model of an HF antenna from its kind and dimensions.</summary>
/// <remarks>
/// <para>
/// Give the result to -TxAntenna or -RxAntenna, or pipe it to Get-HfAntennaGain. Its text, such as 'Dipole height=12m',
/// serves as well, on the command line or in a table.
/// </para>
/// <para>
/// Curtains are HR (with a screen), CHR or EHR (with a tuned reflector) or CH (with none), followed by dipoles in a row, rows,
/// and the height in wavelengths. RH is a rhombic: side in metres, half the obtuse angle, height in metres. HQ is a quadrant:
/// rows and height in wavelengths. The other designations of HFCC's table are read too, AHR(S)4/4/0.5 among them.
/// </para>
/// <para>
/// A Yagi has a reflector and directors of usual lengths, which are our choice; its text may set reflector=, director=,
/// spacing= and behind=. LogPeriodic is a rotatable array of our own design for whichever frequency is in use. SlopingVee and
/// SlopingRhombic take the leg in metres, an angle, and the heights of their two ends.
/// </para>
/// <para>
/// The models are image theory over flat ground. The formulas for the reflectors and the floor of the nulls are those of
/// BS.705 from memory, not from its text.
/// </para>
/// </remarks>
/// <example><code>New-HfAntenna 'HR 4/4/0.5' -Slew 15 -DesignFrequency 9.7MHz | Get-HfAntennaGain -Frequency 9.5, 11.9 -Peak</code>The main lobe of a slewed curtain in two bands.</example>
/// <example>
/// <code>
/// $vee = New-HfAntenna InvertedVee -Height 9m -Ground WetGround
/// Get-HfReliability IO91wm IO85 5.3 -Month 3 -UtcHour 12 -SunspotNumber 90 -Power 100W -TxAntenna $vee -RxAntenna Whip
/// </code>
/// A low inverted vee that sends to a whip by near-vertical sky wave.
/// </example>
/// <example><code>New-HfAntenna Yagi -Height 15m -Elements 4 | Get-HfAntennaGain -Frequency 14.2 -Peak</code>The gain and the take-off angle of a beam.</example>
/// <seealso cref="GetHfAntennaGainCommand"/>
/// <seealso cref="ImportHfAntennaCommand"/>
[Cmdlet(VerbsCommon.New, "HfAntenna"), OutputType(typeof(HfAntenna))]
public sealed class NewHfAntennaCommand : PropagationCmdlet
{
    /// <summary>The kind of antenna, or its whole designation.</summary>
    /// <value>Required</value>
    [Parameter(Position = 0, ValueFromPipeline = true), Alias("Name"), Text, Names(typeof(AntennaCatalogue), nameof(AntennaCatalogue.Examples))]
    public string? Type { get; set; }

    /// <summary>The numbers of the designation, such as 4/4/0.5, if -Type does not hold them.</summary>
    [Parameter(Position = 1), Text]
    public string? Dimensions { get; set; }

    /// <summary>The height of a dipole, a beam, a vee's apex or a monopole: metres, feet (33ft) or wavelengths (0.25wl).</summary>
    /// <value>10 m, but for a monopole</value>
    [Parameter, Text]
    public string? Height { get; set; }

    /// <summary>The whole length of the wire of a dipole, vee, monopole or whip, or of a Yagi's driven element, in the same units.</summary>
    /// <value>Half a wavelength; a quarter for a monopole; electrically short for a whip</value>
    [Parameter, Text]
    public string? Length { get; set; }

    /// <summary>The number of a Yagi's elements, 2 to 20.</summary>
    /// <value>3</value>
    [Parameter, Text]
    public string? Elements { get; set; }

    /// <summary>The angle between the arms of an inverted vee, 60 to 180 degrees. It is widened where the ends would reach the ground.</summary>
    /// <value>120</value>
    [Parameter, Alias("ApexAngle"), Text]
    public string? Angle { get; set; }

    /// <summary>The angle by which a curtain's beam is steered clockwise from its axis, -45 to 45 degrees.</summary>
    /// <value>0</value>
    [Parameter, Text]
    public string? Slew { get; set; }

    /// <summary>The frequency to which the wavelengths refer, 1 to 50 MHz.</summary>
    /// <value>The operating frequency, whichever that is</value>
    [Parameter, Text]
    public string? DesignFrequency { get; set; }

    /// <summary>The ground under the antenna, by name.</summary>
    /// <value>0.01 S/m and a permittivity of 4, as in the antenna files of ITS</value>
    [Parameter, Text, Names(typeof(AntennaCatalogue), nameof(AntennaCatalogue.Grounds))]
    public string? Ground { get; set; }

    /// <summary>The ground's conductivity in S/m, or with a unit, as in 5mS/m.</summary>
    /// <value>0.01</value>
    [Parameter, Text]
    public string? Conductivity { get; set; }

    /// <summary>The ground's relative permittivity.</summary>
    /// <value>4</value>
    [Parameter, Text]
    public string? Permittivity { get; set; }

    /// <summary>The loss in the feeder, the matching and the earth system, in dB. A short whip may lose 10 dB and more.</summary>
    /// <value>0</value>
    [Parameter, Text]
    public string? Loss { get; set; }

    /// <summary>How far below the peak the nulls are filled, in dB. They are never filled above 0 dBi.</summary>
    /// <value>25, which is BS.705's figure from memory</value>
    [Parameter, Text]
    public string? Floor { get; set; }

    private protected override void Process()
    {
        (AntennaOption Option, string? Value)[] options =
        [
            (AntennaOption.Height, Height), (AntennaOption.Length, Length), (AntennaOption.Angle, Angle), (AntennaOption.Slew, Slew),
            (AntennaOption.Design, DesignFrequency), (AntennaOption.Ground, Ground), (AntennaOption.Conductivity, Conductivity),
            (AntennaOption.Permittivity, Permittivity), (AntennaOption.Loss, Loss), (AntennaOption.Floor, Floor), (AntennaOption.Elements, Elements),
        ];
        string type = Require(Type, nameof(Type), "Write Dipole, InvertedVee, Monopole, Whip, Yagi, LogPeriodic, or a designation such as 'HR 4/4/0.5'.");
        IEnumerable<string> given = options.Where(option => option.Value is not null).Select(option => $"{AntennaSpec.Spelling(option.Option)}={option.Value}");
        WriteObject(HfAntenna.Parse(string.Join(' ', [$"{type} {Dimensions}".TrimEnd(), .. given])));
    }
}
