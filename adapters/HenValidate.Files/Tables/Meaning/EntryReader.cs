using static HenValidate.Files.Wording;

namespace HenValidate.Files;

/// <summary>Reads the rows of a table of streams or utilities through one set of its columns.</summary>
internal sealed class EntryReader(ColumnSet set, Values values)
{
    private readonly Designation ofSet = Designation.OfTitle(set.Label);
    private readonly RowHeat heat = new(set, values);
    private string lastName = "";
    private string lastZone = "";
    private Entry? last;

    public IEnumerable<Entry> Read() => set.Table.Rows.TakeWhile(_ => !set.Table.Page.Findings.Full).Select(row => last = Read(row)).OfType<Entry>();

    /// <summary>Whether a table without heat or prices says somewhere that it is one of utilities.</summary>
    public static bool MayBeUtilities(ColumnSet set) => set.Table.Rows is [var first, ..] && (
        new[] { set[Role.Name]?.Title ?? "", first.Title, set.Table.Page.Sheet.Name, Path.GetFileName(set.Table.Page.Findings.File) }
            .Any(title => title.Contains("utilit", StringComparison.OrdinalIgnoreCase))
        || set.Table.Rows.TrueForAll(row => row.Section.Utility == true || set.Kinds.Any(kind => Designation.Of(row.Cells[kind.Index].Text).Utility == true)));

    private string Text(TableRow row, Role role) =>
        set[role] is { } column && row.Cells[column.Index] is var cell && (!Numerals.IsBlank(cell) || cell.Text.Any(char.IsLetter))
            ? Names.Canonical(cell.Text.ReplaceLineEndings(" "))
            : "";

    private Entry? Read(TableRow row)
    {
        var written = Text(row, Role.Name);
        (lastName, lastZone) = (written == "" ? lastName : written, Text(row, Role.Zone) is [_, ..] zone ? zone : lastZone);
        var said = Said(row);
        if (set.Own.Count > 0 && said.Utility != true && set.Own.All(column => Numerals.IsBlank(row.Cells[column.Index])) && Designation.OfUtilityName(lastName) is null)
        {
            // A workbook's formula that failed looks blank too.
            if (written != "" && ofSet.Others != "")
            {
                set.Table.Page.Note(row.Cells, null, $"{written} has nothing under {Quoted(ofSet.Others)}, and is taken not to flow there.");
            }

            return null;
        }

        var supply = values.Quantity(set, row.Cells, Role.Supply, Bounds.Temperature) ?? (written == "" || written == last?.Name ? last?.Target : null);
        var target = values.Quantity(set, row.Cells, Role.Target, Bounds.Temperature);
        var entry = new Entry(set, row, lastName, null, supply ?? double.NaN, target ?? supply ?? double.NaN)
        {
            Period = Text(row, Role.Period) is [_, ..] period ? period : null,
            Label = Names.Canonical(ofSet.Others),
            Zone = lastZone,
            Inherits = written == "" && lastName != "",
            FilmCoefficient = values.Quantity(set, row.Cells, Role.FilmCoefficient, Bounds.NotNegative) is { } film and not 0 ? Math.Max(film, Bounds.Positive.Least) : null,
            Fouling = values.Quantity(set, row.Cells, Role.Fouling, Bounds.NotNegative),
        };
        entry = entry with { IsUtility = IsUtility(entry, said) };
        TakeWords(entry);
        if (Lack(entry, supply, target) is { } lack)
        {
            entry.Problem(lack);
            return null;
        }

        var duty = entry.IsUtility ? 0 : heat.Duty(entry);
        return double.IsNaN(entry.Supply + entry.Target + duty) ? null : WithKind(entry with { Duty = duty, Target = entry.IsLevel ? entry.Supply : entry.Target }, said);
    }

    /// <summary>A utility is the same in all periods. A zone counts only where it tells streams apart.</summary>
    private void TakeWords(Entry entry)
    {
        var row = entry.Row.Cells;
        set.Take(row, Role.Name);
        set.Take(row, Role.Segment);
        set.Kinds.Where(column => TypeIn(row[column.Index]).SaysSomething || Designation.Of(row[column.Index].Text).Others == "").ToList().ForEach(column => set.Table.Take(row, column));
        if (!entry.IsUtility || PeriodPlan.MeansAll(entry.Period ?? ""))
        {
            set.Take(row, Role.Period);
        }
    }

    private static string? Lack(Entry entry, double? supply, double? target) =>
        entry.Name.Length > InputLimits.NameLength - StreamAssembly.RoomInName ? "the name is too long."
        : Math.Max(entry.Period?.Length ?? 0, entry.Label.Length) > InputLimits.NameLength ? "the name of the period is too long."
        : entry.Page.Sheet.Name == "" && !entry.Page.Turned && entry.Row.Cells.Cells.Skip(entry.Set.Table.Header.Cells.Length).Any(Numerals.IsNumeric)
            ? "the row has more cells than the header. A separator inside a name or a number needs quotes around it."
        : supply is null ? $"{Subject(entry)} has no supply temperature."
        : target is null && !entry.IsUtility ? $"{Subject(entry)} has no target temperature."
        : null;

    public static string Subject(Entry entry) => entry.Name == "" ? "the stream" : entry.Name;

    private static Designation TypeIn(SheetCell cell) => Designation.Of(cell.Text) is var said && (said.Others == "" || said.Utility == true) ? said : Designation.None;

    private Designation Said(TableRow row) => set.Kinds.Select(column => TypeIn(row.Cells[column.Index]))
        .Append(ofSet).Append(row.Section).Aggregate((over, under) => over.Over(under));

    /// <summary>As its type or title says; else where it has no heat of its own, and a price or the name of a utility.</summary>
    private bool IsUtility(Entry entry, Designation said)
    {
        if (said.Utility == true || said.Both || (said.Utility is null && Designation.Of(entry.Name) is { Utility: true, Kind: not null, Others: var rest } && rest.All(char.IsDigit)))
        {
            return true;
        }

        var priced = set[Role.Price] is { } price && !Numerals.IsNothing(entry.Row.Cells[price.Index]);
        var named = Designation.OfUtilityName(entry.Name) is not null;
        if (heat.IsStated(entry.Row.Cells) ? priced && named : priced || (!set.HasHeat && said.Utility is null))
        {
            return true;
        }

        // Among streams with heat, one without any is a utility only if it is named like one.
        var byName = named && set.HasHeat && !heat.IsWritten(entry.Row.Cells) && said.Utility is null && entry is { Period: null, Label: "" };
        if (byName)
        {
            entry.Note($"{entry.Name} has no heat and is named like a utility, so it was taken as one.");
        }
        else if (said.Utility is null && Designation.IsPlainUtilityName(entry.Name) && heat.IsStated(entry.Row.Cells))
        {
            entry.Note($"{entry.Name} has heat and no price, so it was taken as a process stream. If it is a utility, say so in a column \"Type\".");
        }

        return byName;
    }

    private Entry? WithKind(Entry entry, Designation said)
    {
        if (entry.IsLevel || said.Both)
        {
            return entry with { Kind = said.Both ? null : said.Kind ?? (entry.IsUtility ? Designation.OfUtilityName(entry.Name) : heat.KindOf(entry.Row.Cells)), Row = entry.Row with { Section = said } };
        }

        var kind = entry.Supply > entry.Target ? StreamKind.Hot : StreamKind.Cold;
        if (said.Kind is { } stated && stated != kind && (entry.IsUtility || entry.Duty > 0))
        {
            entry.Problem($"{Subject(entry)} is called {Word(stated)}, but from {Figure(entry.Supply)} to {Measure.Temperature.Show(entry.Target)} it is "
                + $"{(kind == StreamKind.Hot ? "cooled" : "heated")}. Correct its type, or swap supply and target.");
            return null;
        }

        return entry with { Kind = kind };
    }
}
