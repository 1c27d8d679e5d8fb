using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace HenValidate.Files;

/// <summary>The cells of an Excel workbook, xlsx or xls, within the limits on size.</summary>
internal static class Workbook
{
    // ExcelDataReader asks for Windows-1252 by number, whatever the file is.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private enum Container
    {
        None,
        Zip,
        Compound,
    }

    /// <summary>By its first bytes, since programs also save plain text under the name ".xls".</summary>
    public static bool Recognises(string path) => ContainerOf(path) != Container.None;

    public static Reading<IReadOnlyList<Sheet>> Read(string path)
    {
        try
        {
            if (ContainerOf(path) == Container.Zip)
            {
                var zip = ZippedFile.Open(path);
                zip.Value?.Dispose();
                if (!zip.Succeeded)
                {
                    return new(null, zip.Problems, []);
                }
            }

            return ZippedFile.TooLarge(path) is { } tooLarge ? Refused(path, tooLarge) : ReadSheets(path);
        }
        catch (ExcelDataReader.Exceptions.InvalidPasswordException)
        {
            return Refused(path, "the workbook has a password. Save a copy without one.");
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or UnauthorizedAccessException)
        {
            return Refused(path, TextFile.Explain(path, error));
        }
        catch (Exception)
        {
            // On a damaged file the library throws whatever it runs into.
            return Refused(path, "the file is damaged, or no Excel workbook. Save it again as .xlsx or .csv.");
        }
    }

    private static Container ContainerOf(string path)
    {
        try
        {
            using var file = TextFile.OpenShared(path);
            Span<byte> start = stackalloc byte[4];
            return start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)] switch
            {
                [(byte)'P', (byte)'K', 3, 4] => Container.Zip,
                [0xD0, 0xCF, 0x11, 0xE0] => Container.Compound,
                _ => Container.None,
            };
        }
        catch (Exception error) when (TextFile.IsFileError(error))
        {
            return Container.None;
        }
    }

    private static Reading<IReadOnlyList<Sheet>> ReadSheets(string path)
    {
        using var file = TextFile.OpenShared(path);
        using var book = ExcelReaderFactory.CreateReader(file);
        if (book.ResultsCount > InputLimits.Sheets)
        {
            return Refused(path, Invariant($"the workbook has {book.ResultsCount:N0} sheets; the most that is read is {InputLimits.Sheets}."));
        }

        var sheets = new List<Sheet>();
        long extent = 0, cells = 0;
        for (var more = book.ResultsCount > 0; more; more = book.NextResult())
        {
            if ((extent += (long)book.RowCount * Math.Max(book.FieldCount, 1)) > InputLimits.SheetExtent || ReadRows(book, ref cells) is not { } rows)
            {
                return Refused(path, Invariant($"with the sheet {Wording.Quoted(book.Name ?? "")} the workbook has more than {InputLimits.Cells:N0} cells in use or spans more than ")
                    + Invariant($"{InputLimits.SheetExtent:N0}, the most that is read. Copy the table into a new workbook."));
            }

            sheets.Add(new(book.Name ?? "", rows, book.VisibleState is not (null or "visible")));
        }

        return new(sheets, [], []);
    }

    /// <summary>Null past the limit on cells.</summary>
    private static ImmutableArray<SheetRow>? ReadRows(IExcelDataReader book, ref long count)
    {
        var merges = (book.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow);
        var mergedDown = new Dictionary<int, (SheetCell Cell, int LastRow)>();
        var rows = ImmutableArray.CreateBuilder<SheetRow>();
        var cells = new SheetCell[book.FieldCount];
        for (var row = 0; count <= InputLimits.Cells && book.Read(); row++)
        {
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = mergedDown.TryGetValue(column, out var above) && row <= above.LastRow ? above.Cell : ToCell(book.GetValue(column));
            }

            foreach (var range in merges[row].Where(range => range.FromColumn < cells.Length))
            {
                mergedDown[range.FromColumn] = (cells[range.FromColumn] with { Merged = true }, range.ToRow);
            }

            if (Array.FindLastIndex(cells, cell => cell.Text != "") + 1 is var width and > 0)
            {
                rows.Add(new(row + 1, [.. cells.AsSpan(0, width)], Hidden: book.RowHeight == 0));
                count += width;
            }
        }

        return count > InputLimits.Cells ? null : rows.ToImmutable();
    }

    private static SheetCell ToCell(object? value) => value switch
    {
        null => SheetCell.Empty,
        double or int => new(Invariant($"{value:G15}"), Convert.ToDouble(value, CultureInfo.InvariantCulture)),
        DateTime date => new(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
        _ => new(Convert.ToString(value, CultureInfo.InvariantCulture)!.Trim()),
    };

    private static Reading<IReadOnlyList<Sheet>> Refused(string path, string reason) => new(null, [new(path, reason)], []);
}
