using System.Text;

namespace ItuPropagation.Places;

/// <summary>
/// Reduces a name to what people agree on when they type it. The accents are tabled here, since what .NET does with them
/// depends on the machine, and the gazetteer is sorted by these keys.
/// </summary>
internal static class PlaceKey
{
    /// <summary>Each plain letter, and then its accented forms.</summary>
    private static readonly string[] Accents =
    [
        "aàáâãäåāăąǎǟǡǻȁȃḁạảấầẩẫậắằẳẵặə", "bḃḅḇ", "cçćĉċčḉ", "dďḋḍḏḑḓðđ",
        "eèéêëēĕėęěȅȇḕḗḙḛḝẹẻẽếềểễệ", "fḟ", "gĝğġģǧǵḡ", "hĥḣḥḧḩḫẖħ", "iìíîïĩīĭįǐȉȋḭḯỉịıİ", "jĵǰ",
        "kķǩḱḳḵ", "lĺļľḷḹḻḽł", "mḿṁṃ", "nñńņňǹṅṇṉṋŋ", "oòóôõöōŏőơǒǫǭȍȏṍṏṑṓọỏốồổỗộớờởỡợø", "pṕṗ",
        "rŕŗřȑȓṙṛṝṟ", "sśŝşšșṡṣṥṧṩ", "tţťțṫṭṯṱẗŧ", "uùúûüũūŭůűųưǔǖǘǚǜȕȗṳṵṷṹṻụủứừửữự", "vṽṿ",
        "wŵẁẃẅẇẉẘ", "xẋẍ", "yýÿŷẏẙỳỵỷỹ", "zźżžẑẓẕ",
    ];

    private static readonly Dictionary<int, int> PlainLetters = TableAccents();

    /// <summary>
    /// The letters and digits of a name, without case or accents, and with Saint, Mount and Fort cut short.
    /// </summary>
    public static string Of(string name)
    {
        string[] words = Plain(name).Split([' ', '-', '.'], StringSplitOptions.RemoveEmptyEntries);
        var key = new StringBuilder(name.Length);
        foreach (string word in words)
        {
            foreach (char letter in Abbreviated(word))
            {
                if (char.IsLetterOrDigit(letter))
                {
                    key.Append(letter);
                }
            }
        }

        return key.ToString();
    }

    /// <summary>A name in lower case without accents. Its spaces and punctuation stay.</summary>
    public static string Plain(string name)
    {
        string lower = name.ToLowerInvariant();
        if (Ascii.IsValid(lower))
        {
            return lower;
        }

        var plain = new StringBuilder(lower.Length);
        foreach (char letter in lower)
        {
            plain.Append(letter switch
            {
                'ß' => "ss",
                'æ' => "ae",
                'œ' => "oe",
                'þ' => "th",
                '\u00A0' => " ",
                '‘' or '’' => "'",
                >= '\u0300' and <= '\u036F' => "",
                _ => ((char)PlainLetters.GetValueOrDefault(letter, letter)).ToString(),
            });
        }

        return plain.ToString();
    }

    private static string Abbreviated(string word) => word switch
    {
        "saint" or "sankt" => "st",
        "sainte" => "ste",
        "mount" => "mt",
        "fort" => "ft",
        "&" => "and",
        _ => word,
    };

    private static Dictionary<int, int> TableAccents()
    {
        var table = new Dictionary<int, int>();
        foreach (string letters in Accents)
        {
            foreach (char accented in letters[1..])
            {
                table[accented] = letters[0];
            }
        }

        return table;
    }
}
