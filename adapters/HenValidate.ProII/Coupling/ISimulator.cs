namespace HenValidate.ProII;

/// <summary>Solves a keyword deck.</summary>
internal interface ISimulator
{
    /// <summary>Leaves the report at <paramref name="report"/>, beside the deck and of the same name.</summary>
    /// <param name="stop">Ends the simulation with an <see cref="OperationCanceledException"/>.</param>
    /// <returns>Null, or how it failed, to follow "the simulator".</returns>
    string? Simulate(string deck, string report, CancellationToken stop);
}
