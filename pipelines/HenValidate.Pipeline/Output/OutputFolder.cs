using System.Text;
using HenValidate.Core;
using HenValidate.Reports;

namespace HenValidate.Pipeline;

/// <summary>The folder of one job's results. Only the names below are ever written or removed, and each file appears whole or not at all.</summary>
internal sealed partial class OutputFolder
{
    public const string Case = "case.json";
    public const string Design = "design.json";
    public const string Network = "network.json";
    private const string Alternatives = "alternatives";

    private readonly string folder;
    private readonly List<string> written = [];
    private readonly bool designIsInput;

    /// <summary>Touches nothing.</summary>
    /// <param name="network">The network file that the job was given. It may be this folder's design, which then stays as it is.</param>
    public OutputFolder(string folder, string? network)
    {
        if (string.IsNullOrWhiteSpace(folder))
        {
            throw new RefusalException([new Remark("The output folder", "it has no name.")]);
        }

        this.folder = folder;
        designIsInput = network is not null && Guarded(folder, () => File.Exists(network) && FileIdentity.Same(network, PathOf(Design)));
    }

    public ImmutableArray<string> Written => [.. written];

    /// <summary>Of the job that has taken the folder over.</summary>
    public Provenance Provenance { get; set; } = Provenance.None;

    public static string Alternative(string name) => Path.Join(Alternatives, $"{name}.json");

    /// <summary>One problem for each input that writing or clearing this folder would destroy.</summary>
    public ImmutableArray<Remark> Threats(ImmutableArray<string> inputs) => [.. Threats(inputs, () => Results().Append(PathOf(Case))).Union(DeckThreats(inputs))];

    /// <summary>For a job whose only result is a file that the user names.</summary>
    /// <returns>A note on where the file that was there has gone, if it said something else.</returns>
    public static ImmutableArray<Remark> WriteOne(string path, string text, ImmutableArray<string> inputs)
    {
        var full = Guarded(path, () => Path.GetFullPath(path));
        var folder = new OutputFolder(Path.GetDirectoryName(full) ?? "", network: null);
        RefusalException.ThrowIfAny(folder.Threats(inputs, () => [full]));
        var differs = Guarded(path, () => new FileInfo(full) is { Exists: true, Length: > 0 } && File.ReadAllText(full) != text);
        ImmutableArray<Remark> notes = differs ? [new(path, $"the file that was there is kept as {SetAside(path)}.")] : [];
        folder.Write(Path.GetFileName(full), text);
        return notes;
    }

    /// <summary>Removes what an earlier job left. A <c>case.json</c> is no result, and may be somebody's only copy, so it stays.</summary>
    public void Clear()
    {
        foreach (var result in Guarded(folder, () => Results().Where(Path.Exists).ToList()))
        {
            Guarded(result, () => File.Delete(result));
        }

        if (File.Exists(PathOf(Alternatives)))
        {
            throw Unwritable(PathOf(Alternatives), "It is a file, where a folder is needed.");
        }
    }

    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public void Write(string name, byte[] content)
    {
        if (name == Design && designIsInput)
        {
            return;
        }

        var path = PathOf(name);
        Guarded(folder, () => Directory.CreateDirectory(Path.GetDirectoryName(path)!));
        Guarded(path, () => WriteAtomically(path, content));
        written.Add(path);
    }

    /// <returns>The file's new path.</returns>
    private static string SetAside(string path)
    {
        var backup = Enumerable.Range(1, int.MaxValue).Select(number => FormattableString.Invariant($"{path}.{number}.bak")).First(name => !Path.Exists(name));
        Guarded(path, () => File.Move(path, backup));
        return backup;
    }

    private static void WriteAtomically(string path, byte[] content)
    {
        var draft = $"{path}.{Guid.NewGuid():N}.tmp";
        var file = new FileStream(draft, FileMode.CreateNew, FileAccess.Write);
        try
        {
            using (file)
            {
                file.Write(content);
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static void Guarded(string place, Action action) => Guarded(place, () =>
    {
        action();
        return true;
    });

    private static T Guarded<T>(string place, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Unwritable(place, error.Message);
        }
    }

    private static RefusalException Unwritable(string place, string why) => new([new Remark(place, $"the results cannot be written here. {why}")]);

    private ImmutableArray<Remark> Threats(ImmutableArray<string> inputs, Func<IEnumerable<string>> results) => Guarded<ImmutableArray<Remark>>(folder, () =>
    {
        var paths = results().ToList();
        return
        [
            .. from input in inputs.Distinct()
               where File.Exists(input)
               from result in paths.Where(result => FileIdentity.Same(input, result)).Take(1)
               select new Remark(input, $"this input would be replaced by the result {result}. Choose another output folder."),
        ];
    });

    /// <summary>The network comes first, so that it is gone even if clearing stops halfway.</summary>
    private IEnumerable<string> Results()
    {
        var alternatives = Directory.Exists(PathOf(Alternatives)) ? Directory.GetFiles(PathOf(Alternatives), "*.json") : [];
        return [PathOf(Network), .. alternatives, .. UntouchedDecks(), .. ReportFiles.Names.Select(PathOf), .. designIsInput ? [] : (string[])[PathOf(Design)]];
    }

    private string PathOf(string name) => Path.Join(folder, name);
}
