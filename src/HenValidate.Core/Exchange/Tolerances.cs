namespace HenValidate.Core;

/// <summary>How far a network may be off and still hold.</summary>
internal static class Tolerances
{
    /// <summary>Of a stream's outlet from its target, K.</summary>
    public const double Target = 0.05;

    /// <summary>Of an approach below the minimum, K.</summary>
    public const double Approach = 0.01;

    /// <summary>Of an Ft below the least.</summary>
    public const double Ft = 0.001;

    /// <summary>A unit with no more duty than this is idle, kW.</summary>
    public const double Idle = 1e-6;

    /// <summary>Of a stream's or a unit's duty, kW: 0.2 %, and 10 W so that a duty of nothing can be met.</summary>
    public static double Duty(double duty) => 2e-3 * duty + 0.01;
}
