using System.Collections;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>For a <c>string?</c> parameter: trimmed text, in which a number is spelt the same in every culture.</summary>
internal class TextAttribute : ArgumentAttribute
{
    protected override object Convert(object value) => value is IEnumerable and not string
        ? throw new PropagationException("OneValueOnly", "This takes one value, not a list.")
        : Text(value).Trim();
}

/// <summary>For a <c>string[]?</c> parameter: an array, or one text whose items are separated by semicolons.</summary>
internal sealed class TextListAttribute : ArgumentAttribute
{
    protected override object Convert(object value) => Items(value).SelectMany(item => ListParser.Items(Text(item))).ToArray();
}

/// <summary>For a <c>string[]?</c> parameter: paths, which may hold any character.</summary>
internal sealed class PathListAttribute : ArgumentAttribute
{
    protected override object Convert(object value) => Items(value).Select(Text).ToArray();
}

/// <summary>For a parameter that names a method, beside <see cref="NamesAttribute"/>. A piped method of another family counts as none.</summary>
/// <param name="family">The column in which this family's method travels through the cmdlets of others.</param>
internal sealed class MethodAttribute(string family) : TextAttribute
{
    public string Family => family;
}
