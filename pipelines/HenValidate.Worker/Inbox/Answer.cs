namespace HenValidate.Worker;

/// <summary>What stands beside an entry of the inbox: a copy of its job's output folder, and the message if it failed.</summary>
internal sealed class Answer(string inbox, string name)
{
    public const string FolderSuffix = ".results";
    public const string ErrorSuffix = ".error.txt";

    private readonly string folder = Path.Join(inbox, name + FolderSuffix);
    private readonly string error = Path.Join(inbox, name + ErrorSuffix);

    /// <summary>In the inbox itself, which may be another drive than the store. Only one answer is written at a time.</summary>
    private readonly string draft = Path.Join(inbox, ".answer");

    private (string Job, DateTime Ended) followed;

    private Ending? Given => Disk.Read<Ending>(Path.Join(folder, JobFolder.EndingFile));

    public bool IsFrom(JobFolder job) => Given?.Job == job.Id;

    /// <summary>Copies the job's results when it has ended, and again when a retry has.</summary>
    public void Follow(JobFolder? job)
    {
        if (job is null || new FileInfo(Path.Join(job.Out, JobFolder.EndingFile)) is not { Exists: true } file || followed == (job.Id, file.LastWriteTimeUtc))
        {
            return;
        }

        if (job.ReadEnding() is { } ending && (Given is not { } given || (given.Job, given.Ended) != (ending.Job, ending.Ended)))
        {
            Withdraw();
            Give(job);
        }

        followed = (job.Id, file.LastWriteTimeUtc);
    }

    /// <summary>The results of an earlier export must not pass for those of this one.</summary>
    public void Withdraw()
    {
        followed = default;
        File.Delete(error);
        Disk.Remove(draft);
        if (Path.Exists(folder))
        {
            Directory.Move(Given is not null ? folder : throw new IOException($"{folder} is in the way of the results. Move it."), draft);
            Disk.Remove(draft);
        }
    }

    /// <summary>The folder comes last, because it is what tells a restarted worker that the answer is complete.</summary>
    private void Give(JobFolder job)
    {
        Disk.Copy(job.Out, draft);
        if (Path.Join(draft, JobFolder.ErrorFile) is var error && File.Exists(error))
        {
            File.Copy(error, error + ".tmp");
            File.Move(error + ".tmp", this.error, overwrite: true);
        }

        Directory.Move(draft, folder);
    }
}
