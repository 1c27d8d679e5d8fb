namespace HenValidate.Core;

/// <summary>Reads one family of files that a case can name as a source.</summary>
internal interface ISourceReader
{
    /// <summary>What it reads, for the message about a file that no reader knows: "PRO/II reports (.out)".</summary>
    string Description { get; }

    /// <summary>Whether this file is of its family, judged by name and content.</summary>
    bool Recognises(string path);

    Reading<Extraction> Read(string path);
}
