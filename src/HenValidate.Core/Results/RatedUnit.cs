namespace HenValidate.Core;

/// <summary>One unit in one period. Temperatures are those of the whole arriving flow, with any bypass mixed back in.</summary>
/// <param name="Duty">kW; 0 for an idle unit.</param>
/// <param name="Hot">Null where nothing arrives on that side.</param>
/// <param name="Cold">Null where nothing arrives on that side.</param>
public sealed record RatedUnit(double Duty, RatedSide? Hot, RatedSide? Cold)
{
    /// <summary>kW/m²K; null where a side has no flow.</summary>
    public double? U { get; internal init; }

    /// <summary>Least temperature difference at the ends or inside, K; null for an idle unit.</summary>
    public double? Approach { get; internal init; }

    /// <summary>Of its shells, for the flows that pass through them; null for a counter-current or an idle unit.</summary>
    public double? Ft { get; internal init; }

    /// <summary>The same for the whole arriving flows, to which the case's least Ft applies.</summary>
    internal double? WholeFlowFt { get; init; }

    /// <summary>The area that would do this duty with no bypass, m².</summary>
    public double AreaNeeded { get; internal init; }

    /// <summary>From the hot inlet to the hot outlet, with a point at every bend of either side; empty for an idle unit.</summary>
    public ImmutableArray<ProfilePoint> Profile { get; internal init; } = [];
}

/// <param name="Inlet">°C.</param>
/// <param name="Outlet">°C.</param>
/// <param name="Flow">The share of the stream that arrives here; 1 for a utility.</param>
public sealed record RatedSide(double Inlet, double Outlet, double Flow);

/// <summary>The two temperatures that face each other at one place in a unit.</summary>
/// <param name="Heat">Exchanged since the hot inlet, kW.</param>
/// <param name="Hot">°C.</param>
/// <param name="Cold">°C.</param>
public readonly record struct ProfilePoint(double Heat, double Hot, double Cold)
{
    /// <summary>K.</summary>
    internal double Difference => Hot - Cold;
}
