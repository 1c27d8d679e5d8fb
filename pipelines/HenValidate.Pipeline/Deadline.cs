using System.Diagnostics;

namespace HenValidate.Pipeline;

/// <summary>When a job has to end: at its time limit, or as soon as it is asked to stop.</summary>
/// <param name="left">From now; null for no limit.</param>
internal sealed class Deadline(TimeSpan? left, CancellationToken stop)
{
    private readonly long started = Stopwatch.GetTimestamp();

    public static Deadline None => new(null, CancellationToken.None);

    public CancellationToken Stop => stop;

    /// <summary>The time until this long before the limit, never less than none; null without a limit.</summary>
    public TimeSpan? Left(TimeSpan reserve = default) =>
        left - reserve - Stopwatch.GetElapsedTime(started) is { } time ? TimeSpan.FromTicks(Math.Max(time.Ticks, 0)) : null;

    /// <summary>For work that the job can do without: its result, or null if the job has to end first. Late work runs out unheeded.</summary>
    public T? IfInTime<T>(Func<T?> work, TimeSpan reserve = default)
        where T : class
    {
        if (stop.IsCancellationRequested || Left(reserve) == TimeSpan.Zero)
        {
            return null;
        }

        var task = Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        Task.WaitAny(task, Task.Delay(Left(reserve) ?? Timeout.InfiniteTimeSpan, stop));
        return task.IsCompleted ? task.GetAwaiter().GetResult() : null;
    }
}
