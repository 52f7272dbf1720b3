using System.Runtime.CompilerServices;
using ItuPropagation.Geodesy;
using ItuPropagation.Noise;

namespace ItuPropagation.Ionosphere;

/// <summary>Evaluates ITU's numerical maps (P.1239 and P.372). Each month's file is read on first use.</summary>
internal sealed class ItuHfData : HfData
{
    private const int DecileLatitudes = 19, DecileHours = 24, MostGeographicFunctions = 76, MostPowers = 13;

    private readonly string folder;
    private readonly CoefficientFile?[] months = new CoefficientFile?[12];
    private readonly double[] decileFactors;

    public ItuHfData(string folder)
    {
        this.folder = folder;
        string[] missing = [.. ItuFile.ForHf.Where(file => file.PathIn(folder) is null).Select(file => file.Name)];
        if (missing.Length > 0)
        {
            throw new PropagationException(
                "ItuDataIncomplete", $"The ITU data in '{folder}' lack {string.Join(", ", missing)}. Run Install-ItuData -Force, or remove the rest.");
        }

        decileFactors = DecileFile.Read(ItuFile.Deciles.PathIn(folder)!);

        // A file of another length is either cut short or has other line ends. Find out now, whatever month is asked for.
        for (int month = 1; month <= 12; month++)
        {
            if (new FileInfo(ItuFile.Coefficients(month).PathIn(folder)!).Length != ItuFile.Coefficients(month).Bytes)
            {
                Month(month);
            }
        }
    }

    public override string Source => "Itu";

    /// <summary>For each order of longitude, how many powers of the sine of the modified dip go with it.</summary>
    private static ReadOnlySpan<byte> CriticalPowers => [12, 12, 9, 5, 2, 1, 1, 1, 1];

    private static ReadOnlySpan<byte> FactorPowers => [7, 8, 6, 3, 2, 1, 1];

    /// <summary>Reads every file of a folder, and throws if one is missing or damaged.</summary>
    public static void Validate(string folder)
    {
        var data = new ItuHfData(folder);
        for (int month = 1; month <= 12; month++)
        {
            data.Month(month);
        }
    }

    internal override DailySeries F2Series(F2Map map, Site site, int month, double sunspotNumber)
    {
        return map == F2Map.CriticalFrequency
            ? Series(Month(month).CriticalFrequency, CriticalPowers, CoefficientFile.CriticalTimeTerms, site, sunspotNumber / 100)
            : Series(Month(month).MufFactor, FactorPowers, CoefficientFile.FactorTimeTerms, site, sunspotNumber / 100);
    }

    /// <summary>The lower decile, median and upper decile of foEs in MHz, a share of the way from each map's first plane to its second.</summary>
    internal DailySeries[] SporadicESeries(Site site, int month, double share) =>
        Array.ConvertAll(Month(month).SporadicE, map => Series(map.Coefficients, map.Powers, map.TimeTerms, site, share));

    internal override MufDeciles Deciles(Season season, int activity, double latitudeDeg, double localHour)
    {
        double rowPosition = (90 - Math.Abs(latitudeDeg)) / 5;
        int row = Math.Min((int)rowPosition, DecileLatitudes - 2), hour = (int)localHour, nextHour = (hour + 1) % DecileHours;
        double Read(int table)
        {
            ReadOnlySpan<double> rows = decileFactors.AsSpan((table * DecileLatitudes + row) * DecileHours);
            return double.Lerp(
                double.Lerp(rows[hour], rows[nextHour], localHour - hour),
                double.Lerp(rows[DecileHours + hour], rows[DecileHours + nextHour], localHour - hour),
                rowPosition - row);
        }

        int lowerTable = 3 * (int)season + activity;
        return new MufDeciles(Read(lowerTable), Read(lowerTable + 9));
    }

    internal override double NoiseAt1MHzDb(Position place, int month, int block)
    {
        CoefficientFile file = Month(month);
        double fromSouthPoleRad = double.DegreesToRadians(place.LatitudeDeg + 90);
        Span<double> byLatitude = stackalloc double[CoefficientFile.NoiseLatitudeTerms], byLongitude = stackalloc double[CoefficientFile.NoiseLongitudeTerms];
        SineMultiples(fromSouthPoleRad, byLatitude);
        SineMultiples(double.DegreesToRadians(Numeric.Mod(place.LongitudeDeg, 360) / 2), byLongitude);
        byLongitude[^1] = 1;

        Span<double> onMeridian = stackalloc double[file.NoiseMaps[block].Width];
        file.NoiseMaps[block].SumRows(byLongitude, onMeridian);
        return file.NoiseTrend[2 * block] + file.NoiseTrend[2 * block + 1] * fromSouthPoleRad + Lanes.Dot(byLatitude, onMeridian);
    }

    internal override AtmosphericLaw NoiseLaw(int month, bool south, int block, double frequencyMHz)
    {
        const double UAt1MHz = -0.75;
        CoefficientFile file = Month(month);
        int column = block + (south ? 6 : 0);
        ReadOnlySpan<double> p = file.NoiseByFrequency.AsSpan(14 * column, 7), s = file.NoiseByFrequency.AsSpan(14 * column + 7, 7);
        double logFrequency = Math.Log10(frequencyMHz), u = 2 * double.Exp2(logFrequency) - 2.75, scale = Descending(u, p);
        double z = Math.Min(logFrequency, Math.Log10(AtmosphericLaw.HighestDecileMHz));
        return new AtmosphericLaw(
            (2 - Descending(UAt1MHz, p)) * scale,
            Descending(u, s) - Descending(UAt1MHz, s) * scale,
            Descending(z, file.NoiseDeciles.AsSpan(5 * column, 5)),
            Descending(z, file.NoiseDeciles.AsSpan(5 * (12 + column), 5)));
    }

    [MethodImpl(Compile.Hot)]
    private static DailySeries Series(LaneMatrix coefficients, ReadOnlySpan<byte> powers, int timeTerms, Site site, double share)
    {
        Span<double> place = stackalloc double[MostGeographicFunctions], levels = stackalloc double[coefficients.Width];
        coefficients.SumRows(GeographicFunctions(site, powers, place), levels);

        double[] terms = new double[timeTerms];
        for (int j = 0; j < terms.Length; j++)
        {
            terms[j] = double.Lerp(levels[j], levels[terms.Length + j], share);
        }

        return new DailySeries(terms);
    }

    /// <summary>The functions G_k of P.1239: powers of sin X, times cos^m(latitude) and the cosine, then the sine, of m times the longitude.</summary>
    [MethodImpl(Compile.Hot)]
    private static Span<double> GeographicFunctions(Site site, ReadOnlySpan<byte> powers, Span<double> functions)
    {
        // The powers are found once, so that no function has to wait for the one before it.
        double sinDip = site.Field300.SinModifiedDip;
        Span<double> dipPowers = stackalloc double[MostPowers];
        dipPowers[0] = 1;
        dipPowers[1] = sinDip;
        for (int q = 2; q < dipPowers.Length; q++)
        {
            dipPowers[q] = dipPowers[q / 2] * dipPowers[q - q / 2];
        }

        dipPowers[..powers[0]].CopyTo(functions);
        (double real, double imaginary) = (site.Direction.X, site.Direction.Y);
        int k = powers[0];
        foreach (int count in powers[1..])
        {
            foreach (double power in dipPowers[..count])
            {
                functions[k++] = power * real;
                functions[k++] = power * imaginary;
            }

            (real, imaginary) = (real * site.Direction.X - imaginary * site.Direction.Y, real * site.Direction.Y + imaginary * site.Direction.X);
        }

        return functions[..k];
    }

    private static void SineMultiples(double angleRad, Span<double> sines)
    {
        (double sin, double cos) = Math.SinCos(angleRad);
        double before = 0;
        for (int i = 0; i < sines.Length; i++)
        {
            sines[i] = sin;
            (before, sin) = (sin, 2 * cos * sin - before);
        }
    }

    /// <summary>A polynomial whose highest power comes first, as in the files.</summary>
    private static double Descending(double x, ReadOnlySpan<double> coefficients)
    {
        double sum = 0;
        foreach (double coefficient in coefficients)
        {
            sum = sum * x + coefficient;
        }

        return sum;
    }

    private CoefficientFile Month(int month) =>
        months[month - 1] ??= CoefficientFile.Read(ItuFile.Coefficients(month).PathIn(folder) ?? Path.Combine(folder, ItuFile.Coefficients(month).Name), month);
}
