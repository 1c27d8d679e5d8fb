using System.Collections.Concurrent;
using System.Diagnostics;

namespace HenValidate.Worker.Tests;

/// <summary>The real program, on a site's data folder and with its settings.</summary>
internal sealed class ToolProcess : IDisposable
{
    /// <summary>Only ever reached by a test that fails, so it can suit the slowest machine.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    private readonly Process process;
    private readonly ConcurrentQueue<string> log = [];
    private readonly Task<string> output;

    private ToolProcess(Site site, string[] wrapper, string[] args)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Needs signals and /proc.");
        string[] line =
        [
            .. wrapper, Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", Path.Join(AppContext.BaseDirectory, "henvalidate.dll"),
            .. args, "--data", site.Data,
        ];
        var start = new ProcessStartInfo(line[0], line[1..]) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["HENVALIDATE_Worker__ConnectionString"] = "";
        start.Environment["DOTNET_EnableDiagnostics"] = "0"; // A killed runtime would leave its pipes in the temporary folder.
        foreach (var (key, value) in site.Settings)
        {
            start.Environment[$"HENVALIDATE_{key.Replace(":", "__", StringComparison.Ordinal)}"] = value;
        }

        process = Process.Start(start);
        process.ErrorDataReceived += (_, received) => log.Enqueue(received.Data ?? "");
        process.BeginErrorReadLine();
        output = process.StandardOutput.ReadToEndAsync();
    }

    public int Id => process.Id;

    public IEnumerable<string> Log => log;

    /// <param name="wrapper">A command that ends by becoming the program.</param>
    public static ToolProcess Worker(Site site, params string[] wrapper) => site.Own(new ToolProcess(site, wrapper, ["worker"]));

    public static (int Status, string Output) Run(Site site, params string[] args)
    {
        using var command = new ToolProcess(site, [], args);
        return (command.Exit(), command.output.Result);
    }

    public static int Shell(string program, params string[] args)
    {
        using var process = Process.Start(new ProcessStartInfo(program, args));
        process.WaitForExit();
        return process.ExitCode;
    }

    /// <summary>Fails with the log if the process ends first, or the condition never comes.</summary>
    public void Until(Func<bool> condition, int milliseconds = 50)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(milliseconds))
        {
            if (process.HasExited || clock.Elapsed > Patience)
            {
                Assert.Fail($"The worker ended, or waited in vain.\n{string.Join('\n', log)}");
            }
        }
    }

    public void UntilLogged(string text) => Until(() => log.Any(line => line.Contains(text, StringComparison.Ordinal)));

    public int Terminate()
    {
        Shell("sh", "-c", $"kill -TERM {Id}");
        return Exit();
    }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }

    private int Exit()
    {
        Assert.True(process.WaitForExit(Patience), string.Join('\n', log));
        process.WaitForExit(); // Only this one also waits for the last lines.
        return process.ExitCode;
    }
}
