using HenValidate.Core;
using HenValidate.ProII;

namespace HenValidate.Pipeline;

/// <summary>Users fill decks in where they lie, so only those that are still as they were written are ever removed.</summary>
internal sealed partial class OutputFolder
{
    private const string DeckFolder = "proii";
    private const int MostNamed = 12;

    /// <summary>Null until the case is read.</summary>
    public ProIIDeckWriter? Decks { get; set; }

    /// <summary>One problem for each input, the decks' own among them, that writing the decks would destroy.</summary>
    public ImmutableArray<Remark> DeckThreats(IEnumerable<string> inputs) =>
        Threats([.. inputs, .. Decks?.Inputs ?? []], () => UntouchedDecks().Concat(Decks?.FileNames.Select(DeckPath) ?? []));

    /// <summary>Where the feeds come from, and what is left for the user to do.</summary>
    public IEnumerable<Remark> DeckNotes(ImmutableArray<ExportedDeck> decks)
    {
        var unfilled = decks.SelectMany(deck => deck.Unfilled).Distinct().ToList();
        var names = string.Join(", ", unfilled.Take(MostNamed)) + (unfilled.Count > MostNamed ? ", and more" : "");
        var lacking = new Remark(
            "The PRO/II decks",
            $"no composition is known for {names}. Fill in what is marked FILL IN before you run them, give the streams a fluid, or export with --feeds.");
        return unfilled.Count > 0 ? Decks!.Notes.Add(lacking) : Decks!.Notes;
    }

    /// <summary>A deck that somebody has changed is set aside first, and listed with the files written.</summary>
    public void WriteDecks(ImmutableArray<ExportedDeck> decks)
    {
        Guarded(PathOf(DeckFolder), () => UntouchedDecks().ForEach(File.Delete));
        foreach (var deck in decks)
        {
            if (DeckPath(deck.FileName) is var path && File.Exists(path))
            {
                written.Add(SetAside(path));
            }

            Write(Path.Join(DeckFolder, deck.FileName), deck.Text);
        }
    }

    private string DeckPath(string name) => PathOf(Path.Join(DeckFolder, name));

    private List<string> UntouchedDecks() =>
        Directory.Exists(PathOf(DeckFolder)) ? [.. Directory.GetFiles(PathOf(DeckFolder), "*.inp").Where(ProIIDeckWriter.IsUntouched)] : [];
}
