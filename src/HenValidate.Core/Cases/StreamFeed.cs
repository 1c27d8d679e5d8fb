namespace HenValidate.Core;

/// <summary>What a simulator needs to make a stream, as far as the case tells. No calculation of ours depends on it.</summary>
/// <param name="Pressure">bar absolute.</param>
/// <param name="File">The full path of the source that the stream was read from.</param>
internal sealed record StreamFeed(FluidDescription? Fluid, double? Pressure, string? File);
