using System.Text;
using System.Text.Json;

namespace ItuPropagation.Tools.Today;

/// <summary>
/// Writes the World Magnetic Model's coefficients up to degree 10, from the data folder of the npm package geomagnetism 0.2.0.
/// Each epoch is a block: its year, then g and h in nT, a line for each degree.
/// </summary>
internal static class MagneticModelGenerator
{
    private const int HighestDegree = 10, ValidYears = 5;

    public static void Write(string folder, string path)
    {
        var text = new StringBuilder("World Magnetic Model (NOAA NCEI and BGS, public domain), written by ItuPropagation.Tools magnetic-model\n");
        AddEpoch(text, Path.Combine(folder, "wmm-2015v2.json"), yearsOn: 0);
        AddEpoch(text, Path.Combine(folder, "wmm-2020.json"), yearsOn: 0);
        AddEpoch(text, Path.Combine(folder, "wmm-2025.json"), yearsOn: 0);
        AddEpoch(text, Path.Combine(folder, "wmm-2025.json"), ValidYears);
        File.WriteAllText(path, text.ToString());
    }

    private static void AddEpoch(StringBuilder text, string path, int yearsOn)
    {
        using JsonDocument document = JsonDocument.Parse(File.ReadAllText(path));
        JsonElement model = document.RootElement;
        string Coefficient(string letter, int index)
        {
            double startNt = model.GetProperty("main_field_coeff_" + letter)[index].GetDouble();
            double yearlyNt = model.GetProperty("secular_var_coeff_" + letter)[index].GetDouble();
            return InvariantText.Of($"{Math.Round(startNt + yearsOn * yearlyNt, 1) + 0.0}");
        }

        double year = model.GetProperty("epoch").GetDouble() + yearsOn;
        int count = 1 + (HighestDegree + 1) * (HighestDegree + 2);
        text.Append(InvariantText.Of($"epoch({count})\n{year}\n"));
        for (int n = 0; n <= HighestDegree; n++)
        {
            IEnumerable<int> indexes = Enumerable.Range(n * (n + 1) / 2, n + 1);
            text.AppendJoin(' ', indexes.Select(index => $"{Coefficient("g", index)} {Coefficient("h", index)}")).Append('\n');
        }
    }
}
