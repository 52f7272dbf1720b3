namespace ItuPropagation.Quantities;

/// <summary>
/// The bands that operators call by their wavelength. Each stands for a frequency inside it, which is our choice: the wavelength
/// itself mostly lies outside. 60 m is the amateur band, and 15 m too.
/// </summary>
internal static class MetreBands
{
    private static readonly (int Metres, double FrequencyMHz)[] Bands =
    [
        (2200, 0.1365), (630, 0.475), (160, 1.9), (120, 2.4), (90, 3.3), (80, 3.65), (75, 3.95), (60, 5.36), (49, 6.05),
        (41, 7.325), (40, 7.1), (31, 9.65), (30, 10.125), (25, 11.85), (22, 13.72), (20, 14.175), (19, 15.45), (17, 18.118),
        (16, 17.69), (15, 21.225), (13, 21.65), (12, 24.94), (11, 25.885), (10, 28.85), (6, 50.15), (4, 70.2), (2, 145),
    ];

    public static double FrequencyMHz(double metres)
    {
        foreach ((int name, double frequencyMHz) in Bands)
        {
            if (name == metres)
            {
                return frequencyMHz;
            }
        }

        string names = string.Join(", ", Bands.Select(band => InvariantText.Of($"{band.Metres}m")));
        throw new PropagationException("UnknownUnit", $"{metres}m is not the name of a band. Give the frequency, or one of: {names}.");
    }
}
