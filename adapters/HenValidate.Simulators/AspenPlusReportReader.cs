namespace HenValidate.Simulators;

/// <summary>Reads the process streams and the heat transfer equipment of an Aspen Plus report.</summary>
internal sealed class AspenPlusReportReader : ISourceReader
{
    public string Description => "Aspen Plus reports (.rep)";

    /// <summary>By a page header or a block's heading, or by its name where it was cut off before either.</summary>
    public bool Recognises(string path)
    {
        var start = TextFile.Start(path);
        return ReportParser.PageHeader().IsMatch(start) || ReportParser.BlockHeading().IsMatch(start)
            || (Simulation.HasExtension(path, ".rep") && start.Contains("ASPEN", StringComparison.Ordinal));
    }

    public Reading<Extraction> Read(string path) => TextFile.Open(path, Simulation.MaxMegabytes).Then(text => Read(path, text));

    internal static Reading<Extraction> Read(string file, TextReader text)
    {
        var remarks = new Remarks(file);
        var report = new ReportParser(remarks);
        report.Read(text);

        // What a cut or failed run lacks in each block would only hide the cause.
        var blocks = remarks.Problems.Count == 0 ? report.Blocks : [];
        var flowsheet = new Flowsheet([.. blocks.SelectMany(new BlockUnits(report.Streams, remarks).Of)]) { Fluids = report.Streams.Fluids };
        return Simulation.Conclude(flowsheet, remarks, "Export the whole report of a solved simulation.");
    }
}
