using System.Buffers;
using System.Globalization;
using System.Text;

namespace HenValidate.Reports;

/// <summary>Names and other text that came from a user's file.</summary>
internal static class UserText
{
    /// <summary>Text that cannot move a cursor, begin a line, turn the writing around or break XML: such characters are spelt out.</summary>
    public static string Inert(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var inert = new StringBuilder(text.Length);
        for (var rest = text.AsSpan(); !rest.IsEmpty;)
        {
            var whole = Rune.DecodeFromUtf16(rest, out var rune, out var length) == OperationStatus.Done;
            _ = whole && !IsActive(rune) ? inert.Append(rest[..length]) : inert.Append(CultureInfo.InvariantCulture, $"\\u{(int)rest[0]:x4}");
            rest = rest[length..];
        }

        return inert.ToString();
    }

    private static bool IsActive(Rune rune) =>
        Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator
        || rune.Value is (>= 0x202a and <= 0x202e) or (>= 0x2066 and <= 0x2069) or 0xfffe or 0xffff;
}
