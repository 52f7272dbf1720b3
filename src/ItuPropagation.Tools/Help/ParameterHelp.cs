using System.Reflection;
using System.Xml.Linq;
using ItuPropagation.Quantities;

namespace ItuPropagation.Tools.Help;

/// <summary>What help says of one parameter.</summary>
internal sealed record ParameterHelp(string Name, string TypeName, string[] Description)
{
    public bool Required { get; init; }

    public int Position { get; init; } = -1;

    public string PipelineInput { get; init; } = "False";

    public string Aliases { get; init; } = "none";

    public string Default { get; init; } = "None";

    public static IEnumerable<ParameterHelp> Of(CmdletInfo cmdlet) => cmdlet.Parameters.Select(property => Of(property, new RuleHelp(cmdlet.Type))).Concat(cmdlet.SupportsShouldProcess
        ?
        [
            new("WhatIf", "SwitchParameter", ["Shows what would be written, and writes nothing."]) { Aliases = "wi", Default = "False" },
            new("Confirm", "SwitchParameter", ["Asks before writing."]) { Aliases = "cf", Default = "False" },
        ]
        : []);

    private static ParameterHelp Of(PropertyInfo property, RuleHelp rules)
    {
        string type = (Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType).Name;
        IEnumerable<XElement> comments = DocComments.Required(property, "summary").Concat(DocComments.Elements(property, "remarks"));
        string[] description = [.. comments.SelectMany(DocComments.Paragraphs), .. rules.Sentences(property.Name), .. Forms(property)];
        string? value = DocComments.Elements(property, "value").SelectMany(DocComments.Paragraphs).FirstOrDefault()?.TrimEnd('.');
        string aliases = string.Join(", ", CmdletInfo.Attributes(property, "AliasAttribute").SelectMany(CmdletInfo.Arguments));
        CustomAttributeData[] declarations = [.. CmdletInfo.Attributes(property, "ParameterAttribute")];
        bool Has(string flag) => Array.Exists(declarations, attribute => CmdletInfo.Named(attribute, flag, false));
        string absent = type == "SwitchParameter" ? "False" : "None";
        return new ParameterHelp(property.Name, type, description)
        {
            Required = value == "Required" || rules.IsNeeded(property.Name),
            Position = CmdletInfo.Named(declarations[0], "Position", -1),
            PipelineInput = (Has("ValueFromPipeline"), Has("ValueFromPipelineByPropertyName")) switch
            {
                (true, true) => "True (ByValue, ByPropertyName)",
                (true, false) => "True (ByValue)",
                (false, true) => "True (ByPropertyName)",
                _ => "False",
            },
            Aliases = aliases.Length > 0 ? aliases : "none",
            Default = value is null or "Required" ? absent : value,
        };
    }

    /// <summary>Sentences on how the value may be written, which follow from the parameter's attributes.</summary>
    private static IEnumerable<string> Forms(PropertyInfo property) => property.GetCustomAttributesData()
        .Select(attribute => (attribute.AttributeType.Name, CmdletInfo.Arguments(attribute).ToArray()) switch
        {
            ("QuantityAttribute", [int unit]) => Units((Unit)unit),
            ("QuantityListAttribute", [int unit]) =>
                $"{Units((Unit)unit)} It takes a list, or a range such as 2..30:0.5. Unquoted, 7,1 is two values.".Trim(),
            ("PositionArgumentAttribute", _) => "Write a town such as London or 'Perth, AU', or '51.5,-0.12', '51.5N 0.12W', \"51°30'N 0°07'W\" or a Maidenhead locator such as IO91wm.",
            ("MonthListAttribute", _) => "Write 1 to 12, a name such as Mar or an ISO date. It takes a list, or a range such as 1..12.",
            ("HourListAttribute", _) => "Hours are 0 to 23 UTC, and 24 is read as 0. It takes a list, a range such as 6..18, or a span through midnight such as '22-02'. 18:30 or 1830 is the nearest hour.",
            ("NamesAttribute", [Type zones, _]) when zones.Name == "TimeZoneAttribute" => "",
            ("NamesAttribute", [Type source, string member]) => $"Names: {string.Join(", ", new Commands.NamesAttribute(source, member).Names)}.",
            _ => "",
        })
        .Where(sentence => sentence.Length > 0);

    private static string Units(Unit unit) => UnitTable.Spellings(unit) is [var bare, _, ..] all
        ? $"A bare number is in {bare.Symbol}; you may add a unit: {string.Join(", ", all.Select(spelling => spelling.Symbol))}."
        : "";
}
