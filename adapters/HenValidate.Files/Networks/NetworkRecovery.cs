using static HenValidate.Files.Wording;

namespace HenValidate.Files;

/// <summary>Makes a network for a case out of what simulator files have installed, one file a period.</summary>
internal static class NetworkRecovery
{
    /// <param name="files">One or more, by path.</param>
    public static Reading<Network> Fit(Case plant, IReadOnlyList<(string Path, InstalledNetwork Installed)> files)
    {
        var findings = new Findings(files[0].Path);
        var first = files[0].Installed;
        Dictionary<string, InstalledNetwork> byPeriod = [];
        foreach (var (path, installed) in files)
        {
            Check(plant, path, installed, findings);
            if (Shape(installed) != Shape(first))
            {
                findings.Problem(new(path, $"its exchangers or their order differ from those of {files[0].Path}. Recover the network from one of the two."));
            }

            foreach (var period in PeriodsOf(plant, path, installed, findings).Where(period => !byPeriod.TryAdd(period, installed)))
            {
                findings.Problem(new(path, $"another file stands for {period} already. Name each file after its period."));
            }
        }

        if (findings.Failed)
        {
            return findings.Conclude<Network>(null);
        }

        var sizer = new InstalledSizes(plant, byPeriod, findings);
        var paths = plant.Streams.ToImmutableDictionary(stream => stream.Name, stream => !first.Paths.TryGetValue(stream.Name, out var path) ? []
            : Merge(path, stream.Periods.Keys.ToDictionary(period => period, period => byPeriod.GetValueOrDefault(period, first).Paths[stream.Name])));
        return findings.Conclude(new Network([.. first.Units.Select(sizer.Exchanger)], paths));
    }

    private static void Check(Case plant, string path, InstalledNetwork installed, Findings findings)
    {
        if (installed.Units.IsEmpty)
        {
            findings.Problem(new(path, "the file has no exchanger."));
        }

        foreach (var (name, kind) in installed.Units.SelectMany(unit => new[] { (unit.Hot, StreamKind.Hot), (unit.Cold, StreamKind.Cold) }))
        {
            if (name is not null && plant.FindStream(name)?.Kind != kind)
            {
                findings.Problem(new(path, $"the case has no {Word(kind)} stream {Quoted(name)}. Name this file among its sources, or give its streams the same names."));
            }
        }
    }

    /// <summary>As the file says, as the case's sources say, by the file's name, or else the first.</summary>
    private static List<string> PeriodsOf(Case plant, string path, InstalledNetwork installed, Findings findings)
    {
        var (names, full) = (plant.Periods.Select(period => period.Name).ToList(), Path.GetFullPath(path));
        List<string>[] readings =
        [
            names.FindAll(name => name == installed.Period),
            names.FindAll(name => plant.Streams.Any(stream => stream.Periods.GetValueOrDefault(name)?.Feed?.File == full)),
            names.FindAll(name => names.Count == 1 || name == Path.GetFileNameWithoutExtension(path)),
        ];
        if (Array.Find(readings, periods => periods.Count > 0) is { } known)
        {
            return known;
        }

        findings.Note(new(path, $"the file is taken to show {names[0]}. For another period, name it after that one."));
        return [names[0]];
    }

    private static string Shape(InstalledNetwork installed) => string.Join('\n', installed.Paths.Select(path => $"{path.Key}\t{Shape(path.Value)}").Order(StringComparer.Ordinal));

    private static string Shape(ImmutableArray<PathStep> path) =>
        string.Join('\t', path.Select(step => step is SplitStep split ? $"({string.Join('|', split.Branches.Select(branch => Shape(branch.Path)))})" : ((UnitStep)step).Name));

    /// <param name="byPeriod">The same path with each period's fractions.</param>
    private static ImmutableArray<PathStep> Merge(ImmutableArray<PathStep> path, Dictionary<string, ImmutableArray<PathStep>> byPeriod) =>
    [
        .. path.Select((step, at) => step is not SplitStep split ? step : new SplitStep([.. split.Branches.Select((branch, across) =>
        {
            var same = byPeriod.ToDictionary(row => row.Key, row => ((SplitStep)row.Value[at]).Branches[across]);
            return new Branch(
                same.ToImmutableDictionary(row => row.Key, row => InstalledNetwork.FractionOf(row.Value)),
                Merge(branch.Path, same.ToDictionary(row => row.Key, row => row.Value.Path)));
        })])),
    ];
}
