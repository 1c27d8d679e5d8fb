using System.Diagnostics;

namespace HenValidate.Synthesis;

/// <summary>
/// Spends a retrofit's budget on ladders: annealing runs that allow one change, two, three and more, each from the best
/// below it. A ladder is climbed again at another thrift while a cap on money binds; see <see cref="Outlay"/>.
/// </summary>
internal sealed class RetrofitCampaign(Installation installation, RetrofitCaps caps, SearchOptions options, IProgress<SearchProgress>? progress, CancellationToken stop)
{
    /// <summary>Ladders at a thrift above 1, under a cap on money.</summary>
    private const int ThriftyLadders = 4;

    /// <summary>The share of the budget that is then left for fitting the areas to the caps.</summary>
    private const double ForTrimming = 0.1;

    /// <summary>The most of a time limit that goes into the start that a repair gives.</summary>
    private const double ForRepair = 0.2;

    /// <summary>Plans of few changes lie far apart, each change being worth much, so their rungs stay warm. Single changes are only sampled.</summary>
    private static readonly Rung[] Rungs =
    [
        new(1, Until: 0.04, Heat: 0.1, LastHeat: 0.1),
        new(2, Until: 0.12, Heat: 15, LastHeat: 0.5),
        new(3, Until: 0.26, Heat: 10, LastHeat: 0.5),
        new(4, Until: 0.34, Heat: 7, LastHeat: 0.3),
        new(5, Until: 0.42, Heat: 5, LastHeat: 0.2),
        new(8, Until: 0.5, Heat: 3, LastHeat: 0.2),
        new(12, Until: 0.57, Heat: 2, LastHeat: 0.1),
        new(18, Until: 0.63, Heat: 1, LastHeat: 0.1),
        new(int.MaxValue, Until: 0.92, Heat: 1, LastHeat: 0.03),
        new(int.MaxValue, Until: 1, Heat: 0.1, LastHeat: 0.01),
    ];

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Outlay forNpv = new(installation, thrift: 1);
    private readonly List<Layout> found = [];
    private double done;
    private double leastCost = double.PositiveInfinity;
    private long structures;

    private bool IsCutShort => stop.IsCancellationRequested || clock.Elapsed >= options.TimeLimit;

    public RetrofitProposals Run()
    {
        Keep(forNpv.Unchanged());
        if (!IsCutShort)
        {
            using var hurry = CancellationTokenSource.CreateLinkedTokenSource(stop);
            hurry.CancelAfter(options.TimeLimit * ForRepair ?? Timeout.InfiniteTimeSpan);
            Keep(forNpv.Like(Repairer.Repair(installation.Plant, installation.Baseline.Network, hurry.Token)));
        }

        var fails = !installation.Baseline.Verdict.Holds;
        if (fails)
        {
            Climb(Outlay.Miserly, share: 0.2, int.MaxValue, Rungs[^2..]);
        }

        SearchWithinCaps();
        var sound = found.Where(Misses.IsSound).ToList();
        var fixes = fails ? sound.Select(layout => Quotation.Of(installation, layout)).OrderBy(plan => plan.Value.Investment).ToList() : [];
        var plans = new Trimmer(installation, caps, () => IsCutShort).Plans(sound).Concat(fixes).Where(plan => !plan.Value.Changes.IsEmpty && caps.Admit(plan.Value));
        return new([.. plans.OrderBy(plan => plan.Value.Changes.Length).ThenByDescending(plan => plan.Value.Npv)], [.. fixes], structures);
    }

    private void Keep(Layout layout)
    {
        if (double.IsFinite(layout.Cost))
        {
            found.Add(layout);
        }
    }

    /// <summary>Bisects for the thrift at which the best plan just keeps the caps on money.</summary>
    private void SearchWithinCaps()
    {
        var most = caps.Changes ?? int.MaxValue;
        var (tooFree, tooMean) = (1.0, double.PositiveInfinity);
        var (left, end) = caps is { Investment: null, Payback: null } ? (0, 1) : (ThriftyLadders, 1 - ForTrimming);
        for (var thrift = 1.0; left >= 0 && most > 0; left--)
        {
            var keepsCaps = Climb(thrift, (end - done) / (left + 1), most, Rungs) is { } best && Misses.IsSound(best) && caps.AdmitMoney(Quotation.Of(installation, best).Value);
            (tooFree, tooMean) = keepsCaps ? (tooFree, thrift) : (thrift, tooMean);
            thrift = double.IsFinite(tooMean) ? Math.Sqrt(tooFree * tooMean) : 4 * thrift;
        }
    }

    /// <summary>Returns the top rung's best layout; null if there is no time, or not even the installation could be solved.</summary>
    /// <param name="share">Of the whole budget.</param>
    private Layout? Climb(double thrift, double share, int most, Rung[] rungs)
    {
        if (found.Count == 0 || IsCutShort)
        {
            return null;
        }

        // A budget of the full size that is spent only up to the share; the time that is left stands for the shares that are left.
        var timeLeft = options.TimeLimit - clock.Elapsed is { } time ? TimeSpan.FromTicks(Math.Max(time.Ticks, 0)) / (1 - done) : (TimeSpan?)null;
        var ofLadder = options with { TimeLimit = timeLeft, Seed = unchecked(options.Seed + 7919 * found.Count) };
        var outlay = new Outlay(installation, thrift);
        var starts = found.Select(layout => outlay.Polish(layout)).Where(layout => double.IsFinite(layout.Cost)).ToList();
        var unchanged = outlay.Unchanged();
        Population? population = null;
        Layout? best = null;
        foreach (var (changes, until, heat, lastHeat) in rungs.TakeWhile(_ => starts.Count > 0 && !IsCutShort))
        {
            var rules = outlay.Within(Math.Min(changes, most), double.IsFinite(unchanged.Cost) ? unchanged : null);
            var start = starts.MinBy(rules.CostOf)!;
            population ??= new(start, ofLadder, new(installation.Plant, ofLadder, stop), cost => Report(population!, thrift == 1 ? cost : leastCost));
            best = outlay.Polish(population.Anneal(new(start, rules, share * until, heat, lastHeat)), Math.Min(changes, most));
            starts.AddRange(double.IsFinite(best.Cost) ? [best] : []);
            Keep(best);
        }

        (done, structures) = (done + share, structures + (population?.Structures ?? 0));
        return best;
    }

    private void Report(Population population, double cost) =>
        progress?.Report(new(clock.Elapsed, Math.Min(1, done + population.Done), structures + population.Structures, leastCost = Math.Min(leastCost, cost)));

    /// <param name="Changes">The most that it allows.</param>
    /// <param name="Until">The share of its ladder that is spent at its end.</param>
    /// <param name="Heat">See <see cref="Stage.Heat"/>.</param>
    private readonly record struct Rung(int Changes, double Until, double Heat, double LastHeat);
}
