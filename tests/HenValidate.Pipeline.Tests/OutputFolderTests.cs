namespace HenValidate.Pipeline.Tests;

public class OutputFolderTests : PipelineTest
{
    [Theory]
    [InlineData("out/case.json", "out/network.json", "out")]
    [InlineData("out/case.json", "given.json", "out/../out/.")]
    [InlineData("case.json", "given.json", ".")]
    [InlineData("out/design.json", "given.json", "out")]
    [InlineData("plant.json", "out/network.json", "out/")]
    [InlineData("plant.json", "out/alternatives/no-splits.json", "out")]
    public void An_input_among_the_results_is_refused(string plant, string network, string folder) =>
        AssertRefusedUntouched(Save(Pair, plant), Save(OneExchanger(20), network), At(folder));

    [Theory]
    [InlineData("link", "out", "out/network.json", "link")]
    [InlineData("link", "out", "link/network.json", "out")]
    [InlineData("link.json", "out/network.json", "link.json", "out")]
    [InlineData("other/network.json", "../out/network.json", "out/network.json", "other")]
    [InlineData("other/network.json", "../out/network.json", "other/network.json", "other")]
    [InlineData("other/alternatives", "../out", "out/network.json", "other")]
    public void A_link_does_not_hide_an_input(string link, string target, string network, string folder)
    {
        Save(OneExchanger(20), "out/network.json");
        Link(link, target);

        AssertRefusedUntouched(Save(Pair), At(network), At(folder));
    }

    [Fact]
    public void The_parent_of_a_link_is_that_of_its_target()
    {
        Save(OneExchanger(20), "out/network.json");
        Directory.CreateDirectory(At("out/deep"));
        Link("short", "out/deep");
        Link("link.json", "short/../network.json");

        AssertRefusedUntouched(Save(Pair), At("link.json"), Out);
    }

    [Fact]
    public void A_source_is_an_input_even_where_the_case_has_problems()
    {
        Scratch.Write("out/report.html", File.ReadAllText(Repository.Example("crude-reports/light.out")));
        var plant = Scratch.Write("plant.json", """{"formatVersion": 1, "sources": [{"file": "out/report.html"}]}""");

        AssertRefusedUntouched(plant, Save(OneExchanger(20)), Out);
    }

    [Theory]
    [InlineData("bad case", Status.BadInput)]
    [InlineData("no case", Status.BadInput)]
    [InlineData("bad setting", Status.BadInput)]
    [InlineData("unreachable", Status.Fails)]
    public void A_failed_job_leaves_no_earlier_result_and_takes_nothing_else(string failure, Status status)
    {
        Emitted(Run(Pair));
        Scratch.Write("out/alternatives/no-splits.json", "{}");
        Scratch.Write("out/alternatives/mine.txt", "Mine.");

        var outcome = failure switch
        {
            "bad case" => Run(Scratch.Write("plant.json", "{"), Out),
            "no case" => Run(At("nowhere.json"), Out),
            "bad setting" => Run(Pair, new() { Effort = 0 }),
            _ => Run(Plants.Case(Plants.Stream("C1", 100, 900, 2))),
        };

        Assert.Equal(status, outcome.Status);
        string[] left = status == Status.Fails ? ["case.json", "junit.xml", "mine.txt", "report.html", "report.md", "report.xlsx"] : ["case.json", "mine.txt"];
        Assert.Equal(left, Directory.GetFiles(Out, "*", SearchOption.AllDirectories).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void Bad_input_makes_no_folder()
    {
        Assert.Equal(Status.BadInput, Run(At("nowhere.json"), Out).Status);
        Assert.False(Directory.Exists(Out));
    }

    [Theory]
    [InlineData("out", "out")]
    [InlineData("out", "out/below")]
    [InlineData("out/network.json/file", "out")]
    [InlineData("out/case.json/file", "out")]
    [InlineData("out/alternatives", "out")]
    public void A_folder_that_cannot_be_written_is_found_before_the_search(string inTheWay, string folder)
    {
        Scratch.Write(inTheWay, "In the way.");

        var outcome = Run(Repository.Example("cases/crude.json"), At(folder), new() { Effort = SearchSettings.MostEffort });

        Assert.Contains("cannot be written", Assert.Single(outcome.Problems).Message);
        Assert.Equal([Path.GetFullPath(At(inTheWay))], Directory.GetFiles(Scratch.Folder, "*", SearchOption.AllDirectories));
    }

    private void Link(string link, string target)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege on Windows.");
        Directory.CreateDirectory(Path.GetDirectoryName(At(link)));
        File.CreateSymbolicLink(At(link), target);
    }

    private void AssertRefusedUntouched(string plant, string network, string folder)
    {
        Dictionary<string, string> Contents() => Directory.GetFiles(Scratch.Folder, "*", SearchOption.AllDirectories).ToDictionary(file => file, File.ReadAllText);
        var before = Contents();

        var outcome = Pipeline.Validate(new ValidationJob(plant, network, folder), TestContext.Current.CancellationToken);

        Assert.Contains(outcome.Problems, problem => problem.Message.Contains("would be replaced", StringComparison.Ordinal));
        Assert.Equal(before, Contents());
    }
}
