using HenValidate.Core;
using HenValidate.Files;
using HenValidate.Reports;

namespace HenValidate.Pipeline;

/// <summary>Writes a job's files, each as soon as it is known.</summary>
internal static class EmitStage
{
    /// <summary>
    /// Takes the folder over before the work starts. However the job ends from here on, no earlier result is left to
    /// pass for its own, and a folder that cannot be written is found out now.
    /// </summary>
    public static Case Open(OutputFolder folder, Inputs inputs)
    {
        folder.Decks = inputs.Plant is null ? null : new(inputs.Plant);
        var threats = folder.Threats(inputs.Files);
        if (threats.IsEmpty)
        {
            folder.Clear();
        }

        RefusalException.ThrowIfAny([.. inputs.Problems, .. threats]);
        ReportFiles.Rehearse(inputs.Plant!);
        folder.Provenance = inputs.Provenance;
        Resolved(folder, inputs.Plant!);
        return inputs.Plant!;
    }

    public static void Resolved(OutputFolder folder, Case plant) => folder.Write(OutputFolder.Case, CaseWriter.ToJson(plant));

    /// <summary>A design has no verdict: only <c>network.json</c> and the alternatives say that they hold.</summary>
    public static void Design(OutputFolder folder, Case plant, Network design, NetworkCost? cost) =>
        folder.Write(OutputFolder.Design, NetworkWriter.ToJson(plant, design, cost, verdict: null));

    public static Assessment Results(OutputFolder folder, Assessment assessment)
    {
        var decks = assessment.Holds ? folder.Decks!.Write(assessment.Result!.Rated) : [];
        assessment = decks.IsEmpty ? assessment : assessment with { Notes = [.. assessment.Notes, .. folder.DeckNotes(decks)] };
        try
        {
            foreach (var (name, content) in ReportFiles.Of(folder.Provenance.AddTo(assessment)))
            {
                folder.Write(name, content);
            }

            if (assessment is not { Holds: true, Result: { } result })
            {
                return assessment;
            }

            foreach (var alternative in assessment.Alternatives)
            {
                folder.Write(OutputFolder.Alternative(alternative.Name), alternative.Network.ToJson(assessment.Plant));
            }

            foreach (var plan in assessment.Retrofit?.AllPlans ?? [])
            {
                folder.Write(OutputFolder.Alternative(plan.Name), plan.Network.ToJson(assessment.Plant, retrofit: plan.Value));
            }

            folder.WriteDecks(decks);
            folder.Write(OutputFolder.Network, result.ToJson(assessment.Plant, assessment.Changes, assessment.Retrofit?.Best?.Value));
            return assessment;
        }
        catch
        {
            folder.Clear(); // The job has failed after all, and the reports and the alternatives would say otherwise.
            throw;
        }
    }
}
