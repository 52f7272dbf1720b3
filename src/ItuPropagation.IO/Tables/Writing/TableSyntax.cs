using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace ItuPropagation.IO.Tables;

/// <summary>The UTF-8 that a text format puts around the values of a table. Numbers are the same in all.</summary>
internal abstract class TableSyntax
{
    private const string Harmless = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 .:_-";

    public static TableSyntax Csv { get; } = new CsvSyntax();

    public static TableSyntax Json { get; } = new JsonSyntax();

    public virtual ReadOnlySpan<byte> BetweenRows => [];

    public virtual ReadOnlySpan<byte> RowStart => [];

    /// <summary>Its first byte occurs nowhere else outside quotes.</summary>
    public abstract ReadOnlySpan<byte> RowEnd { get; }

    /// <summary>What stands in a row that would otherwise be a blank line.</summary>
    public virtual ReadOnlySpan<byte> EmptyRow => [];

    public virtual ReadOnlySpan<byte> Null => [];

    public virtual ReadOnlySpan<byte> Closing => [];

    /// <summary>What stands on each side of a verbatim text.</summary>
    public virtual ReadOnlySpan<byte> Quote => [];

    public abstract byte[] Opening(IReadOnlyList<string> columns);

    /// <summary>What stands before each value of a column.</summary>
    public abstract byte[] Label(string name, int column);

    public abstract ReadOnlySpan<byte> Flag(bool flag);

    public abstract byte[] Text(string text);

    /// <summary>True only where <see cref="Text"/> would give the same ASCII between two of <see cref="Quote"/>.</summary>
    public abstract bool IsVerbatim(string text);

    /// <summary>RFC 4180.</summary>
    private sealed class CsvSyntax : TableSyntax
    {
        /// <summary>The other separators are quoted too, so that a reader which detects the separator is not misled.</summary>
        private static readonly SearchValues<char> Quoted = SearchValues.Create(",\"\r\n;\t|");

        private static readonly SearchValues<char> Verbatim = SearchValues.Create(Harmless);

        public override ReadOnlySpan<byte> RowEnd => "\r\n"u8;

        public override ReadOnlySpan<byte> EmptyRow => "\"\""u8;

        /// <summary>Without the byte-order mark, Excel would read the file in the local code page.</summary>
        public override byte[] Opening(IReadOnlyList<string> columns)
        {
            byte[] titles = Encoding.UTF8.GetBytes(string.Join(',', columns.Select(Field)));
            return [.. Encoding.UTF8.Preamble, .. titles.Length > 0 ? titles : EmptyRow, .. RowEnd];
        }

        public override byte[] Label(string name, int column) => column == 0 ? [] : [(byte)','];

        public override ReadOnlySpan<byte> Flag(bool flag) => flag ? "True"u8 : "False"u8;

        public override byte[] Text(string text) => Encoding.UTF8.GetBytes(Field(text));

        public override bool IsVerbatim(string text) =>
            text.Length > 0 && char.IsAsciiLetterOrDigit(text[0]) && !text.AsSpan().ContainsAnyExcept(Verbatim);

        private static string Field(string text)
        {
            text = CellText.Protect(text);
            bool mayMislead = text is ['#' or '`', ..];
            if (mayMislead || text.AsSpan().ContainsAny(Quoted))
            {
                return "\"" + text.Replace("\"", "\"\"", StringComparison.Ordinal) + "\"";
            }

            return text;
        }
    }

    /// <summary>An array with an object on each line.</summary>
    private sealed class JsonSyntax : TableSyntax
    {
        private static readonly SearchValues<char> Verbatim = SearchValues.Create(Harmless + ",");

        public override ReadOnlySpan<byte> Quote => "\""u8;

        public override ReadOnlySpan<byte> BetweenRows => ","u8;

        public override ReadOnlySpan<byte> RowStart => "\n{"u8;

        public override ReadOnlySpan<byte> RowEnd => "}"u8;

        public override ReadOnlySpan<byte> Null => "null"u8;

        public override ReadOnlySpan<byte> Closing => "\n]\n"u8;

        /// <summary>It writes a quote as \u0022.</summary>
        private JavaScriptEncoder Encoder => field ??= JavaScriptEncoder.Create(UnicodeRanges.All);

        public override byte[] Opening(IReadOnlyList<string> columns) => [(byte)'['];

        public override byte[] Label(string name, int column) => [.. column == 0 ? [] : ","u8, .. Text(name), (byte)':'];

        public override ReadOnlySpan<byte> Flag(bool flag) => flag ? "true"u8 : "false"u8;

        public override bool IsVerbatim(string text) => !text.AsSpan().ContainsAnyExcept(Verbatim);

        public override byte[] Text(string text)
        {
            JsonEncodedText escaped = JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text), Encoder);
            return [(byte)'"', .. escaped.EncodedUtf8Bytes, (byte)'"'];
        }
    }
}
