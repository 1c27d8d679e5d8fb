using System.Text.RegularExpressions;
using static HenValidate.Files.Wording;

namespace HenValidate.Files;

/// <summary>Makes utilities of rows, with prices per kW and year and with defaults for what a row lacks.</summary>
internal sealed partial class UtilityAssembly(Values values)
{
    public ImmutableArray<Utility> Join(IEnumerable<Entry> entries)
    {
        var utilities = new OrderedDictionary<string, Utility>();
        foreach (var entry in entries)
        {
            foreach (var utility in Of(entry).Where(utility => !utilities.TryAdd(utility.Name, utility) && utilities[utility.Name] != utility))
            {
                entry.Note($"{utility.Name} differs here from its first row. A utility is the same in all periods, so the first was taken.");
            }
        }

        return [.. utilities.Values];
    }

    private List<Utility> Of(Entry entry)
    {
        if (entry.Kind is { } kind)
        {
            return [Of(entry, entry.Name != "" ? entry.Name : Invariant($"{(kind == StreamKind.Hot ? "Hot" : "Cold")} utility at {entry.Supply:0.#} °C"), kind)];
        }

        if (!entry.Row.Section.Both)
        {
            entry.Problem($"{EntryReader.Subject(entry)} stays at {Measure.Temperature.Show(entry.Supply)}, so it needs a column \"Type\": \"hot utility\" or \"cold utility\".");
            return [];
        }

        var halves = Enum.GetValues<StreamKind>().Select(half => Of(entry, Halves.Name(entry.Name, half), half)).ToList();
        entry.Note($"{entry.Name} both heats and cools, so it becomes {Quoted(halves[0].Name)} and {Quoted(halves[1].Name)}, each at its price.");
        return halves;
    }

    private Utility Of(Entry entry, string name, StreamKind kind)
    {
        var (low, high) = (Math.Min(entry.Supply, entry.Target), Math.Max(entry.Supply, entry.Target));
        var (supply, target) = kind == StreamKind.Hot ? (high, low) : (low, high);
        var price = Price(entry, kind);
        var usual = Defaults.Price(kind, supply);
        if (price is null)
        {
            entry.Note($"{name} has no price in a unit of energy, so {Figure(usual)} per kW and year was taken.");
        }

        if (Bounds.Any.Refuse(price ?? 0, Measure.Plain) is { } refusal)
        {
            entry.Problem($"the price per kW and year, {refusal}");
        }

        if (entry.FilmCoefficient is null)
        {
            entry.Note($"{name} has no film coefficient, so {Measure.Coefficient.Show(Defaults.UtilityFilmCoefficient)} was taken.");
        }

        return new(name, kind, supply, target, entry.FilmCoefficient ?? Defaults.UtilityFilmCoefficient, price ?? usual, entry.Fouling ?? 0);
    }

    /// <summary>Per kW and year; null where there is none, or it is per tonne or the like.</summary>
    private double? Price(Entry entry, StreamKind kind)
    {
        if (values.Plain(entry.Set, entry.Row.Cells, Role.Price, kind == StreamKind.Cold ? Bounds.Any : Bounds.NotNegative) is not var (number, unit))
        {
            return null;
        }

        var (size, per) = UnitText.SplitMoney(unit ?? "");
        var basis = Year().Replace(per, "").Trim(' ', '/', '(', ')', '-', '·', '.', '*');
        void Note(string message) => entry.Page.Note(entry.Set[Role.Price]!, message);
        if ((basis == "" ? 1 : UnitText.Convert(1, basis, Measure.Duty)) is { } kilowatts)
        {
            if (basis == "" || !Year().IsMatch(per))
            {
                Note($"prices were taken as per {(basis == "" ? "kW" : basis)} and year.");
            }

            return Quantities.Tidy(number * size / kilowatts);
        }

        if (UnitText.Convert(1, basis.Replace('/', ' '), Measure.Energy) is not { } kilowattHours)
        {
            return null;
        }

        var statedHours = values.OperatingHours;
        var hours = statedHours ?? Defaults.HoursPerYear;
        Note($"prices per {basis} were converted at {Figure(hours)} hours a year.{(statedHours is null ? $" {Settings.HoursAdvice}" : "")}");
        return Quantities.Tidy(number * size / kilowattHours * hours);
    }

    [GeneratedRegex(@"(?<=W|[^a-z])(?:y|yr|year|a)\b|^(?:y|yr|year)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    public static partial Regex Year();
}
