namespace HenValidate.Files;

/// <summary>The network that a flowsheet's trains make. A train has no splits: each branch is a stream of its own.</summary>
internal static class InstalledUnits
{
    public static InstalledNetwork Of(List<Train> trains)
    {
        var places = trains.SelectMany(train => train.Passes, (train, pass) => (Train: train, Pass: pass)).ToLookup(place => place.Pass.Unit.Name);

        // The sides of a multi-stream exchanger face no one partner, so each counts as a heater or cooler.
        bool IsPair(Pass pass) => places[pass.Unit.Name].DistinctBy(place => place.Train.Kind).Count() == places[pass.Unit.Name].Count();
        string NameOf(Train train, Pass pass) => IsPair(pass) ? pass.Unit.Name : Invariant($"{pass.Unit.Name} side {pass.Unit.Sides.IndexOf(pass.Side) + 1} ({train.Name})");

        var units = places.SelectMany(unit => unit).OrderBy(place => place.Pass.Unit.Line).GroupBy(place => NameOf(place.Train, place.Pass));
        return new(
            [.. units.Select(sides => Unit(sides.Key, [.. sides], IsPair(sides.First().Pass) ? sides.First().Pass.Unit.Sizing : new()))],
            trains.ToImmutableDictionary(train => train.Name, train => train.Passes.Select(PathStep (pass) => new UnitStep(NameOf(train, pass))).ToImmutableArray()));
    }

    private static InstalledUnit Unit(string name, List<(Train Train, Pass Pass)> sides, Sizing sizing)
    {
        string? StreamOf(StreamKind kind) => sides.Find(side => side.Train.Kind == kind).Train?.Name;

        var pass = sides[0].Pass;
        var medium = sides.Count == 1 && pass.Unit.Sides.Length == 2 ? pass.Unit.Sides.FirstOrDefault(side => side.Kind != pass.Side.Kind) : null;
        return new(name, StreamOf(StreamKind.Hot), StreamOf(StreamKind.Cold), new(pass.Duty))
        {
            Utility = medium?.Utility ?? medium?.Feeds.FirstOrDefault(),
            UtilitySupply = medium?.Inlet.Temperature,
            Area = sizing.Area > 0 ? sizing.Area : null,
            U = sizing.Coefficient > 0 ? sizing.Coefficient : null,
            Conductance = sizing.Conductance > 0 ? sizing.Conductance : null,
            Ft = (sizing.IsCocurrent ? (sizing.CorrectionFactor ?? 1) * CocurrentShare(pass.Unit) : sizing.CorrectionFactor) is > 0 and <= 1 and var factor ? factor : null,
        };
    }

    /// <summary>The log mean of co-current flow over that of counter-current flow between the same ends; null where the outlets cross.</summary>
    private static double? CocurrentShare(HeatUnit unit) =>
        unit.Sides.OrderBy(side => side.Kind).Select(side => (In: side.Inlet.Temperature, Out: side.Outlet.Temperature)).ToList() is [var hot, var cold] && hot.Out > cold.Out
            ? Counterflow.LogMean(hot.In - cold.In, hot.Out - cold.Out) / Counterflow.LogMean(hot.In - cold.Out, hot.Out - cold.In)
            : null;
}
