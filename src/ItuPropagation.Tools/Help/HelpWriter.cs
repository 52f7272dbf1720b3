using System.Xml.Linq;

namespace ItuPropagation.Tools.Help;

/// <summary>Writes the MAML file that Get-Help reads, from the cmdlets' doc comments and attributes.</summary>
internal static class HelpWriter
{
    private static readonly XNamespace Msh = "http://msh";
    private static readonly XNamespace Maml = "http://schemas.microsoft.com/maml/2004/10";
    private static readonly XNamespace Command = "http://schemas.microsoft.com/maml/dev/command/2004/10";
    private static readonly XNamespace Dev = "http://schemas.microsoft.com/maml/dev/2004/10";

    public static void Write(string path) =>
        new XElement(Msh + "helpItems", new XAttribute("schema", "maml"), CmdletInfo.All.Select(Topic)).Save(path);

    private static XElement Topic(CmdletInfo cmdlet)
    {
        ParameterHelp[] parameters = [.. ParameterHelp.Of(cmdlet)];
        var rules = new RuleHelp(cmdlet.Type);
        string[] verbAndNoun = cmdlet.Name.Split('-');
        return new XElement(
            Command + "command",
            new XAttribute(XNamespace.Xmlns + "maml", Maml),
            new XAttribute(XNamespace.Xmlns + "command", Command),
            new XAttribute(XNamespace.Xmlns + "dev", Dev),
            new XElement(
                Command + "details",
                new XElement(Command + "name", cmdlet.Name),
                new XElement(Command + "verb", verbAndNoun[0]),
                new XElement(Command + "noun", verbAndNoun[1]),
                Description(DocComments.Required(cmdlet.Type, "summary").SelectMany(DocComments.Paragraphs))),
            Description(DocComments.Required(cmdlet.Type, "remarks").SelectMany(DocComments.Paragraphs).Concat(rules.Summary())),
            new XElement(Command + "syntax", rules.Forms(parameters).Select(form => Syntax(cmdlet.Name, form))),
            new XElement(Command + "parameters", parameters.Select(Parameter)),
            new XElement(Command + "inputTypes", Inputs(parameters)),
            new XElement(Command + "returnValues", Outputs(cmdlet)),
            new XElement(Command + "examples", DocComments.Required(cmdlet.Type, "example").Select(Example)),
            new XElement(
                Command + "relatedLinks",
                DocComments.Elements(cmdlet.Type, "seealso")
                    .SelectMany(link => DocComments.Paragraphs(new XElement("link", link)))
                    .Append("about_ItuPropagation")
                    .Select(name => new XElement(Maml + "navigationLink", new XElement(Maml + "linkText", name), new XElement(Maml + "uri")))));
    }

    /// <summary>Positional parameters come first, and then those that are needed.</summary>
    private static XElement Syntax(string name, IEnumerable<ParameterHelp> form) => new(
        Command + "syntaxItem",
        new XElement(Maml + "name", name),
        form.OrderBy(parameter => (uint)parameter.Position).ThenByDescending(parameter => parameter.Required).Select(Parameter));

    private static XElement Parameter(ParameterHelp parameter) => new(
        Command + "parameter",
        new XAttribute("required", parameter.Required),
        new XAttribute("globbing", false),
        new XAttribute("pipelineInput", parameter.PipelineInput),
        new XAttribute("position", parameter.Position < 0 ? "named" : parameter.Position),
        new XAttribute("aliases", parameter.Aliases),
        new XElement(Maml + "name", parameter.Name),
        Description(parameter.Description),
        parameter.TypeName == "SwitchParameter" ? null : new XElement(Command + "parameterValue", new XAttribute("required", true), parameter.TypeName),
        TypeName(parameter.TypeName),
        new XElement(Dev + "defaultValue", parameter.Default));

    private static XElement Inputs(ParameterHelp[] parameters) => parameters.Any(parameter => parameter.PipelineInput != "False")
        ? new(Command + "inputType", TypeName("PSObject"), Description(["Objects that fill the parameters which accept pipeline input. A parameter on the command line wins."]))
        : new(Command + "inputType", TypeName("None"), Description(["It takes no pipeline input."]));

    private static IEnumerable<XElement> Outputs(CmdletInfo cmdlet) => cmdlet.Outputs.DefaultIfEmpty("None").Select(output => new XElement(
        Command + "returnValue",
        TypeName(output.ToString()!),
        Description(output is Type type ? DocComments.Elements(type, "summary").SelectMany(DocComments.Paragraphs).Concat(Properties(type)) : [])));

    private static IEnumerable<string> Properties(Type type) => type.Assembly != typeof(PropagationException).Assembly ? [] : type.GetProperties()
        .Select(property => $"{property.Name}: {string.Join(' ', DocComments.Elements(property, "summary").SelectMany(DocComments.Paragraphs))}")
        .Chunk(int.MaxValue)
        .Select(lines => string.Join('\n', lines));

    private static XElement Example(XElement example, int index) => new(
        Command + "example",
        new XElement(Maml + "title", $"---------- Example {index + 1} ----------"),
        new XElement(Dev + "code", DocComments.Code(example.Element("code") ?? throw new InvalidDataException($"An example has no <code>: {example}"))),
        new XElement(Dev + "remarks", DocComments.Paragraphs(example).Select(text => new XElement(Maml + "para", text))));

    private static XElement TypeName(string name) => new(Dev + "type", new XElement(Maml + "name", name));

    private static XElement Description(IEnumerable<string> paragraphs) =>
        new(Maml + "description", paragraphs.Select(text => new XElement(Maml + "para", text)));
}
