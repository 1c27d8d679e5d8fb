namespace HenValidate.Files;

/// <summary>What one row says of one stream, segment or utility in one period, in canonical units.</summary>
/// <param name="Name">Empty where the table gives none.</param>
/// <param name="Kind">Null for a phase change that nothing calls hot or cold, and for a utility that is both.</param>
internal sealed record Entry(ColumnSet Set, TableRow Row, string Name, StreamKind? Kind, double Supply, double Target)
{
    public string? Period { get; init; }

    /// <summary>What tells its columns from others under the same header, if that is not hot or cold.</summary>
    public string Label { get; init; } = "";

    public string Zone { get; init; } = "";

    public bool IsUtility { get; init; }

    /// <summary>kW, positive; 0 for a utility, and for a stream that does not flow.</summary>
    public double Duty { get; init; }

    public double? FilmCoefficient { get; init; }

    public double? Fouling { get; init; }

    /// <summary>Whether the name is that of the row above, its own cell being empty.</summary>
    public bool Inherits { get; init; }

    public bool IsLevel => Direction.Level(Supply, Target);

    public Page Page => Set.Table.Page;

    public void Problem(string message) => Page.Problem(Row.Cells, null, message);

    public void Note(string message) => Page.Note(Row.Cells, null, message);
}
