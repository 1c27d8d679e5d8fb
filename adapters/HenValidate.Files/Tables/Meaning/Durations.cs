using static HenValidate.Files.Wording;

namespace HenValidate.Files;

/// <summary>How long each period lasts, from a table of periods or a column beside the streams.</summary>
internal static class Durations
{
    /// <summary>Empty where the file gives no duration, so that a case or a default does.</summary>
    public static ImmutableArray<Period> Read(IEnumerable<ColumnSet> sets, List<Entry> entries, IReadOnlyList<string> periods, Values values, Findings findings)
    {
        var listed =
            from set in sets
            where set.Table.Subject == Subject.Periods && (set[Role.Period] ?? set[Role.Name]) is not null
            from row in set.Table.Rows
            select (Period: Names.Canonical(row.Cells[(set[Role.Period] ?? set[Role.Name])!.Index].Text), Set: set, Row: row.Cells);
        if (periods.Count == 0)
        {
            RefuseAdjoining(sets, entries);
            return [];
        }

        var durations = new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase);
        foreach (var (period, set, row) in listed.Concat(entries.Where(entry => entry.Period is not null).Select(entry => (entry.Period!, entry.Set, entry.Row.Cells))))
        {
            if (values.Plain(set, row, Role.Duration, Bounds.NotNegative) is not var (number, unit) || double.IsNaN(number))
            {
                continue;
            }

            set.Take(row, set[Role.Period] is null ? Role.Name : Role.Period);
            var duration = unit is null ? number : UnitText.Convert(number, unit, Measure.Duration) ?? number;
            if (!periods.Contains(period, StringComparer.OrdinalIgnoreCase))
            {
                set.Table.Page.Problem(row, null, $"among the streams {Unknown("period", period, periods)}");
            }
            else if (!durations.TryAdd(period, duration) && durations[period] != duration)
            {
                set.Table.Page.Problem(row, set[Role.Duration], $"{period} lasts {Figure(duration)} here, but {Figure(durations[period])} above. "
                    + "If this is not the duration of the period, pass it over with --column ignore=HEADER.");
            }
        }

        if (durations.Count > 0 && (durations.Count < periods.Count || durations.Values.Sum() == 0))
        {
            findings.Problem(new(findings.File, $"a duration is missing for {Listed(periods.Where(period => durations.GetValueOrDefault(period) == 0))}."));
        }

        return [.. periods.Where(durations.ContainsKey).Select(period => new Period(period, durations[period]))];
    }

    /// <summary>Periods beside streams that have none may be meant for them, row by row.</summary>
    private static void RefuseAdjoining(IEnumerable<ColumnSet> sets, List<Entry> entries)
    {
        foreach (var table in sets.Select(set => set.Table).Where(table => entries.Count > 0 && table is { Subject: Subject.Periods, HasNeighbours: true, Rows.Count: > 1 }))
        {
            table.Page.Problem(table.Header, null, "periods are listed beside the streams, but no stream has one. If each is that of the stream in its row, "
                + "delete the empty column between them; otherwise pass them over with --column ignore=HEADER.");
        }
    }
}
