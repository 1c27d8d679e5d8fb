using System.Xml.Linq;

namespace HenValidate.Simulators;

/// <summary>Turns the objects of a DWSIM file into the units that move heat.</summary>
internal sealed class SavedFlowsheet(List<SavedObject> objects, Remarks remarks)
{
    public const string Solve = "Solve the flowsheet in DWSIM and save it again.";

    /// <summary>Solver tolerances explain this share of a duty between a unit and its streams.</summary>
    private const double Imbalance = 0.02;

    private readonly Dictionary<string, SavedStream> streams = objects.Where(saved => saved.Type == "MaterialStream")
        .DistinctBy(saved => SavedObject.IdOf(saved.Results)).ToDictionary(saved => SavedObject.IdOf(saved.Results), SavedStream.Of);

    public Flowsheet Build() => new([.. objects.SelectMany(UnitsOf)])
    {
        Fluids = streams.Values.DistinctBy(stream => stream.Tag).ToDictionary(stream => stream.Tag, stream => stream.Fluid),
    };

    private IEnumerable<HeatUnit> UnitsOf(SavedObject unit)
    {
        Func<IEnumerable<HeatUnit>?>? read = unit.Type switch
        {
            "Heater" => () => Heater(unit, unit.Results.Number("DeltaQ")),
            "Cooler" => () => Heater(unit, -unit.Results.Number("DeltaQ")),
            "AirCooler2" => () => Heater(unit, PassageOf(unit, 0)?.Gain),
            "HeatExchanger" => () => Exchanger(unit),
            "DistillationColumn" or "ReboiledAbsorber" or "RefluxedAbsorber" => () => SavedColumn.Rigorous(unit),
            "ShortcutColumn" => () => SavedColumn.Shortcut(unit, StreamAt(unit.Outlet(0))?.State, StreamAt(unit.Outlet(1))?.State),
            _ => null,
        };
        if (read is null)
        {
            CheckOther(unit);
        }
        else if (!unit.IsActive)
        {
            remarks.Note(unit.Line, $"{unit.Tag} is switched off and is left out.");
        }
        else if (unit.Calculated.Contains(false))
        {
            var error = unit.Results.Text("ErrorMessage") is [_, ..] message ? $" DWSIM says {Wording.Quoted(message)}." : "";
            remarks.Problem(unit.Line, $"{unit.Tag} is not calculated.{error} {Solve}");
        }
        else if (read() is { } units)
        {
            return units;
        }
        else
        {
            remarks.Problem(unit.Line, $"{unit.Tag} lacks its results, or a calculated stream at an inlet or outlet. {Solve}");
        }

        return [];
    }

    private void CheckOther(SavedObject unit)
    {
        if (!unit.IsActive)
        {
            return;
        }

        if (unit.Type == "Recycle" && unit.Results.Flag("Converged") == false)
        {
            remarks.Problem(unit.Line, $"The recycle {unit.Tag} has not converged. {Solve}");
        }
        else if ((unit.Type == "Vessel" || unit.Type.StartsWith("Reactor", StringComparison.Ordinal)) && unit.Results.Number("DeltaQ") is (< -0.1 or > 0.1) and var duty)
        {
            remarks.Note(unit.Line, Invariant($"The duty of {unit.Tag}, {duty:N1} kW, is left out: reactors and vessels are not read."));
        }
        else if (unit.Type is "Flowsheet" or "CapeOpenUO" or "CustomUO" or "ExcelUO")
        {
            remarks.Note(unit.Line, $"{unit.Tag} is a model of its own, such as a ChemSep column or a script. Any duty in it is left out.");
        }
    }

    /// <param name="gain">kW, negative where the unit cools, whatever it is called.</param>
    private HeatUnit[]? Heater(SavedObject unit, double? gain)
    {
        var hasLoss = unit.Results.Number("Eficiencia") is not (null or 100);
        return PassageOf(unit, 0) is { } passage && gain is { } heat
            ? [Unit(unit, heat, [SideOf(unit, passage, heat, hasLoss)])]
            : null;
    }

    private HeatUnit[]? Exchanger(SavedObject unit)
    {
        var saved = unit.Results;
        if (PassageOf(unit, 0) is not { } first || PassageOf(unit, 1) is not { } second || saved.Number("Q") is not { } duty)
        {
            return null;
        }

        var (hot, cold) = first.Inlet.Temperature < second.Inlet.Temperature ? (second, first) : (first, second);
        var hasLoss = saved.Number("HeatLoss") is not (null or 0);
        return [Unit(unit, duty, [SideOf(unit, hot, -duty, hasLoss), SideOf(unit, cold, duty, hasLoss)]) with { Sizing = SizingOf(saved) }];
    }

    /// <summary>The shell-and-tube modes find their own FT; the others apply the one that the user gave.</summary>
    private static Sizing SizingOf(XElement saved) => new()
    {
        Area = saved.Number("Area"),
        Coefficient = saved.Number("OverallCoefficient") / 1000,
        CorrectionFactor = saved.Number(saved.Text("CalculationMode").StartsWith("ShellandTube", StringComparison.Ordinal) ? "LMTD_F" : "CorrectionFactorLMTD"),
        IsCocurrent = saved.Text("FlowDir") == "CoCurrent",
    };

    /// <param name="hasLoss">Whether some of the unit's duty passes the fluid by, so that only the streams tell its share.</param>
    private Side SideOf(SavedObject unit, Passage passage, double gain, bool hasLoss)
    {
        var balance = passage.Gain ?? gain;
        if (!hasLoss && Math.Abs(Math.Abs(balance) - Math.Abs(gain)) > Math.Max(Imbalance * Math.Abs(gain), HeatUnit.NoDuty))
        {
            remarks.Note(unit.Line, Invariant(
                $"{unit.Tag} has a duty of {Math.Abs(gain):N1} kW, which was kept, but the enthalpy of {passage.Feed} changes by {Math.Abs(balance):N1} kW. Is the flowsheet solved?"));
        }

        var balanceTells = Math.Abs(balance) >= HeatUnit.NoDuty;
        return new((balanceTells ? balance : gain) < 0 ? StreamKind.Hot : StreamKind.Cold, passage.Inlet, passage.Outlet)
        {
            Feeds = [passage.Feed],
            Products = [passage.Product],
            Duty = hasLoss && balanceTells ? Math.Abs(balance) : null,
        };
    }

    private static HeatUnit Unit(SavedObject unit, double duty, ImmutableArray<Side> sides) =>
        new(unit.Tag, UnitRole.Exchanger, unit.Line, new(Math.Abs(duty), 0), sides);

    private SavedStream? StreamAt(string? id) => id is null ? null : streams.GetValueOrDefault(id);

    private Passage? PassageOf(SavedObject unit, int index) =>
        StreamAt(unit.Inlet(index)) is { State: { } inlet } feed && StreamAt(unit.Outlet(index)) is { State: { } outlet } product
            ? new(feed.Tag, inlet, product.Tag, outlet, inlet.MassFlow == 0 ? 0 : product.Enthalpy - feed.Enthalpy)
            : null;

    /// <param name="Gain">By the enthalpies of the two streams, kW.</param>
    private sealed record Passage(string Feed, FluidState Inlet, string Product, FluidState Outlet, double? Gain);
}
