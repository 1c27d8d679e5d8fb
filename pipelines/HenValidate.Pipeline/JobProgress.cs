using HenValidate.Synthesis;

namespace HenValidate.Pipeline;

/// <summary>The stages that take time. Rating and costing count as part of repair, which calls them.</summary>
public enum Stage
{
    Extract,
    Synthesize,
    Repair,
    Emit,
}

/// <summary>Reported as each stage begins, and throughout the search from any of its threads.</summary>
/// <param name="Search">Null outside the search, and until it has found a network.</param>
public sealed record JobProgress(Stage Stage, SearchProgress? Search = null)
{
    /// <summary>Of a retrofit's best plan so far; null for any other search.</summary>
    public double? BestNpv { get; internal init; }
}
