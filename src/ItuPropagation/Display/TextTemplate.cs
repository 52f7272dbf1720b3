using System.Text;

namespace ItuPropagation.Commands;

/// <summary>A place in a template for a property's value, such as {SnrDb:0.0}.</summary>
internal sealed record TemplateField(string Property, string Format);

/// <summary>Text with fields in braces, and with choices in brackets, as in "R12 {SunspotNumber}[ ({SunspotSource})]".</summary>
internal sealed class TextTemplate
{
    /// <summary>The pieces of the text in order, each with its alternatives. Outside brackets a piece has only one.</summary>
    private readonly List<Phrase[]> pieces = [];

    public TextTemplate(string template)
    {
        string[] outsideAndInside = template.Split('[', ']');
        for (int i = 0; i < outsideAndInside.Length; i++)
        {
            bool isChoice = i % 2 == 1;
            string[] alternatives = isChoice ? outsideAndInside[i].Split(" / ") : [outsideAndInside[i]];
            pieces.Add(Array.ConvertAll(alternatives, text => Parse(text, isChoice)));
        }
    }

    public List<TemplateField> Fields { get; } = [];

    /// <summary>The text, given the means to write a field, which returns null for one that has no value.</summary>
    public string Fill(Func<TemplateField, string?> write)
    {
        var text = new StringBuilder();
        foreach (Phrase[] alternatives in pieces)
        {
            foreach (Phrase phrase in alternatives)
            {
                if (TryAppend(text, phrase, write))
                {
                    break;
                }
            }
        }

        return text.ToString();
    }

    private static bool TryAppend(StringBuilder text, Phrase phrase, Func<TemplateField, string?> write)
    {
        int start = text.Length;
        text.Append(phrase.Literals[0]);
        for (int i = 0; i < phrase.Fields.Count; i++)
        {
            string? value = write(phrase.Fields[i]);
            if (value is null && phrase.NeedsEveryValue)
            {
                text.Length = start;
                return false;
            }

            text.Append(value).Append(phrase.Literals[i + 1]);
        }

        return true;
    }

    /// <summary>.NET writes -0.01 as "-0.0", unless the format has a section for zero.</summary>
    private static string WithoutNegativeZero(string format)
    {
        bool isPlainNumber = format.StartsWith('0') && !format.Contains(';', StringComparison.Ordinal);
        return isPlainNumber ? $"{format};-{format};{format}" : format;
    }

    private Phrase Parse(string text, bool needsEveryValue)
    {
        string[] literalsAndFields = text.Split('{', '}');
        if (literalsAndFields.Length % 2 == 0)
        {
            throw TableLayout.Fault(text, "a brace is not closed");
        }

        var phrase = new Phrase([literalsAndFields[0]], [], needsEveryValue);
        for (int i = 1; i < literalsAndFields.Length; i += 2)
        {
            string[] propertyAndFormat = literalsAndFields[i].Split(':', 2);
            string format = WithoutNegativeZero(propertyAndFormat.ElementAtOrDefault(1) ?? "");
            phrase.Fields.Add(new TemplateField(propertyAndFormat[0], format));
            phrase.Literals.Add(literalsAndFields[i + 1]);
        }

        Fields.AddRange(phrase.Fields);
        return phrase;
    }

    /// <summary>Fields, with literal text before, between and after them.</summary>
    private sealed record Phrase(List<string> Literals, List<TemplateField> Fields, bool NeedsEveryValue);
}
