using System.Diagnostics;
using System.Text.Json.Nodes;

namespace HenValidate.Cli.Tests;

/// <summary>What only a real process shows: signals, the environment and the working folder.</summary>
public sealed class ProcessTests : IDisposable
{
    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    private readonly Scratch scratch = new();
    private Process process;

    public void Dispose()
    {
        process?.Kill();
        process?.WaitForExit();
        process?.Dispose();
        scratch.Dispose();
    }

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public async Task A_signal_stops_the_search_and_the_best_network_so_far_is_validated(string signal)
    {
        Start(["run", Tool.Vgo, "--out", "out", "--time-limit", "600", "--threads", "1", "--json"]);
        while (await process.StandardError.ReadLineAsync(Cancel) is { } line && !line.Contains("best TAC", StringComparison.Ordinal))
        {
        }

        await Process.Start("sh", ["-c", $"kill -{signal} {process.Id}"]).WaitForExitAsync(Cancel);
        var result = await Finish();

        Assert.Equal(0, result.Status);
        Assert.Contains("stopped early", (string)result.Json["notes"][0]["message"]);
        Assert.Equal(0, Tool.Run("rate", Tool.Vgo, Path.Join(scratch.Folder, "out", "network.json")).Status);
    }

    [Fact]
    public async Task Flags_go_before_the_environment_and_the_working_folder_has_no_say()
    {
        scratch.Write("appsettings.json", "Another program's.");

        Start(["synthesize", Tool.Vgo, "--out", "out", "--threads", "1"], "HENVALIDATE_Search__Seed=42", "HENVALIDATE_Search__Effort=1", "HENVALIDATE_Search__Threads=5");
        var result = await Finish();

        Assert.Equal(0, result.Status);
        Assert.Contains("seed: 42, threads: 1", result.Error);
        Assert.DoesNotContain('\u001b', result.Out);
        Assert.NotNull(JsonNode.Parse(File.ReadAllText(Path.Join(AppContext.BaseDirectory, "appsettings.json")))["Search"]);
    }

    [Fact]
    public async Task A_log_level_that_does_not_exist_is_bad_input()
    {
        Start(["extract", Tool.Vgo, "--json"], "HENVALIDATE_Serilog__MinimumLevel=Loud");
        var result = await Finish();

        Assert.Equal(2, result.Status);
        Assert.Contains("Loud", (string)result.Json["problems"][0]["message"]);
    }

    [Fact]
    public async Task An_accent_written_as_two_characters_is_the_same_name_in_any_locale()
    {
        scratch.Write("case.json", File.ReadAllText(Tool.Vgo).Replace("\"name\": \"MOR\"", "\"name\": \"O\u0308l\"").Replace("\"MOR\"", "\"\u00d6l\""));

        Start(["extract", "case.json"], "LC_ALL=de_DE.UTF-8");
        var result = await Finish();

        Assert.Equal(0, result.Status);
        Assert.Equal("\u00d6l", (string)result.Json["periods"][0]["name"]);
    }

    /// <summary>Through <c>env</c>, because tests that a shell runs in the background inherit an ignored SIGINT.</summary>
    private void Start(string[] args, params string[] environment)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Needs GNU env and kill.");
        string[] program = [Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", typeof(Application).Assembly.Location];
        process = Process.Start(new ProcessStartInfo("env", ["--default-signal=INT", .. environment, .. program, .. args])
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
    }

    private async Task<Tool> Finish()
    {
        var (output, error) = (process.StandardOutput.ReadToEndAsync(Cancel), process.StandardError.ReadToEndAsync(Cancel));
        await process.WaitForExitAsync(Cancel);
        return new Tool(process.ExitCode, await output, await error);
    }
}
