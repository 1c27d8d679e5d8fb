using System.Text.RegularExpressions;

namespace HenValidate.ProII;

/// <summary>The lines under one unit's heading, over all its pages. Takes out the simulator's messages and passes on the rest.</summary>
internal sealed partial class UnitBlock(ReportSection section, UnitHeading heading, IUnitParser parser, Remarks remarks)
{
    private int lastLine = heading.Line;
    private (int Line, bool IsError, int Indent, string Text)? message;

    public string Id => heading.Id;

    public void Read(Line line)
    {
        lastLine = line.Number;
        if (message is { } open && line.Indent == open.Indent && open.Text.Length < 1000)
        {
            message = open with { Text = $"{open.Text} {line.Content}" };
            return;
        }

        PassOnMessage();
        if (line.Content[0] == '*' && Marker().Match(line.Text) is { Success: true } marker)
        {
            message = (line.Number, marker.Groups[1].Value == "ERROR", marker.Length, line.Text[marker.Length..]);
        }
        else if (!line.StartsWith("-  -  -"))
        {
            parser.Read(line);
        }
    }

    public void Finish(Results results, bool endsRun)
    {
        PassOnMessage();
        parser.Finish(new(lastLine, endsRun), results);
    }

    private void PassOnMessage()
    {
        if (message is not var (line, isError, _, text))
        {
            return;
        }

        message = null;
        if (section != ReportSection.Curves && (isError || Failure().IsMatch(text)))
        {
            remarks.Problem(line, $"{Id} was not solved. PRO/II says: {text}");
        }
        else if (section is ReportSection.Exchangers or ReportSection.Curves)
        {
            // The warnings of other units, such as those on a column's hydraulics, have no bearing on heat.
            remarks.Note(line, $"PRO/II warns of {Id}: {text}");
        }
    }

    [GeneratedRegex(@"^ *\*{2,} *(WARNING|MESSAGE|ERROR|NOTE)[ *]*")]
    private static partial Regex Marker();

    [GeneratedRegex("NOT (?:SOLVE|CONVERGE)|FAILED TO (?:SOLVE|CONVERGE)")]
    private static partial Regex Failure();
}
