namespace HenValidate.Core;

/// <summary>What a network costs and earns, in the case's currency.</summary>
/// <param name="Tac">Total annual cost: the year's share of the capital, plus the operating cost.</param>
/// <param name="Capital">Installed cost of all units.</param>
/// <param name="Operating">Utilities, per year.</param>
public sealed record NetworkCost(double Tac, double Capital, double Operating)
{
    /// <summary>Null where some stream has no utility that can do its whole duty.</summary>
    public Baseline? Baseline { get; internal init; }

    /// <summary>Net present value against the baseline; null without one.</summary>
    public double? Npv { get; internal init; }

    /// <summary>Years; 0 where no capital is added, null without a baseline or where the network never pays back.</summary>
    public double? Payback { get; internal init; }

    /// <summary>Why <see cref="Npv"/> or <see cref="Payback"/> is null, as a sentence; null where both exist.</summary>
    public string? Reason { get; internal init; }
}

/// <summary>The plant without heat recovery: each stream has one unit on the cheapest utility that can do its whole duty.</summary>
/// <param name="Operating">Per year.</param>
public sealed record Baseline(double Capital, double Operating);
