using System.Diagnostics;
using System.Runtime.InteropServices;

namespace HenValidate.Cli;

/// <summary>
/// Turns Ctrl+C and SIGTERM into a request to stop, and lets the process finish in its own time. System.CommandLine's
/// handler would end it after a fixed wait, and the host's would leave no way to end it at all: here a later signal does.
/// </summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>One request often arrives twice: <c>timeout</c>, for one, signals its child and then the whole group.</summary>
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource stop = new();
    private readonly PosixSignalRegistration[] registrations;
    private long first;

    public Interruption() =>
        registrations = [PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle)];

    public CancellationToken Stop => stop.Token;

    /// <summary>The token source has no timer to free, and a handler that is already running may still cancel it.</summary>
    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    private void Handle(PosixSignalContext signal)
    {
        Interlocked.CompareExchange(ref first, Stopwatch.GetTimestamp(), 0);
        signal.Cancel = Stopwatch.GetElapsedTime(first) < Echo;
        stop.Cancel();
    }
}
