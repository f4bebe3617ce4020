using System.Management.Automation;
using System.Text.RegularExpressions;
using WaveguideDelay.Guides;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Binding;

/// <summary>Guides and runs, from the command line or the piped row.</summary>
internal static class GuideInputs
{
    public static readonly string[] GuideColumns = ["Waveguide", "Guide", "Size", "WaveguideSize"];

    public static Waveguide[]? Guides(this Inputs inputs, string parameter, PSObject[]? argument, params string[] columns) => argument is not null
        ? inputs.Arguments.Once(parameter, argument, () => inputs.Arguments.Each(argument, TypedValue.ToGuide))
        : inputs.Row?.Guide(columns) is { } guide ? [guide] : null;

    public static Waveguide? OptionalGuide(this Inputs inputs, PSObject? argument) => argument is not null
        ? inputs.Arguments.Once("Waveguide", argument, () => TypedValue.ToGuide(argument))
        : inputs.Row?.Guide(GuideColumns);

    public static Waveguide Guide(this Inputs inputs, PSObject? argument) => inputs.OptionalGuide(argument) ?? throw inputs.MissingGuide();

    public static WaveguideException MissingGuide(this Inputs inputs) => inputs.Missing("-Waveguide", "-Waveguide WR-15", "Waveguide");

    public static WaveguideRun? OptionalRun(this Inputs inputs, string parameter, PSObject[]? argument) => inputs.Value(parameter, argument, value =>
    {
        WaveguideRun run = ToRun(value, inputs.Arguments.LengthUnit);
        inputs.Arguments.WarnOfForgottenUnit(Fields.Length, run.Sections[0].Length);
        return run;
    });

    /// <summary>-Run, or -Waveguide and -Length. Null where none of them is given.</summary>
    public static WaveguideRun? OptionalModel(this Inputs inputs, PSObject[]? run, PSObject? guide = null, PSObject? length = null)
    {
        // Reading the row refuses a piped guide or run that the command line would override.
        _ = inputs.Row;
        if (run is not null)
        {
            return (guide ?? length) is null ? inputs.OptionalRun("Run", run) : throw new ArgumentFault(Inputs.Conflict("-Run", "-Waveguide and -Length"), run);
        }

        return (guide ?? length) is null && inputs.WholeRunInRow() is { } whole ? whole
            : inputs.OptionalGuide(guide) is { } found ? new WaveguideRun(found, inputs.Required(Fields.Length, length))
            : length is null ? null
            : throw inputs.MissingGuide();
    }

    public static WaveguideRun Model(this Inputs inputs, PSObject[]? run, PSObject? guide = null, PSObject? length = null) =>
        inputs.OptionalModel(run, guide, length) ?? throw inputs.Missing("-Run", "-Run 'WR-15 17ft'", "Run");

    /// <summary>The run of a row that is more than a guide and a length: a splice, a taper, or a sweep over a run.</summary>
    public static WaveguideRun? WholeRunInRow(this Inputs inputs) => inputs.Row is { } row ? WholeRunIn(row, inputs.Arguments.LengthUnit) : null;

    /// <summary>The sections of one row of a parts list, as many times as its quantity says.</summary>
    public static IEnumerable<RunSection> Sections(this PipedRow row, Unit? bareUnit)
    {
        double count = row.Quantity(Fields.Count, null)?.Si ?? (row.HasColumn(Fields.Count)
            ? throw new WaveguideException(Fault.MissingInput, "The row's quantity is blank. Fill it in, with a value such as 1.") : 1);
        WaveguideRun.RefuseTooMany(count);
        IEnumerable<RunSection> sections = row.Cell("Section") is { } cell && !row.HasColumn(GuideColumns)
            ? SectionsOf(cell, bareUnit)
            : WholeRunIn(row, bareUnit)?.Sections ?? (IEnumerable<RunSection>)[Section(row, bareUnit)];
        return Enumerable.Repeat(sections, (int)count).SelectMany(piece => piece);
    }

    public static IEnumerable<RunSection> SectionsOf(object? value, Unit? bareUnit) => TypedValue.Items(value).SelectMany(item => TypedValue.Unwrap(item) switch
    {
        WaveguideRun run => run.Sections.Select(Settled),
        RunSection section => [Settled(section)],
        Waveguide guide => throw new WaveguideException(Fault.InvalidRun, $"The guide {guide.Name} needs a length to be a run, as in @{{ Waveguide = $guide; Length = '17ft' }}."),
        null => throw new WaveguideException(Fault.InvalidRun, "A section is null. Give text such as 'WR-15 17ft'."),
        string or ValueType => RunText.ParseSections(TypedValue.Text(item), bareUnit),
        var other => new PipedRow(other) is { IsEmpty: false } row ? row.Sections(bareUnit) : [],
    });

    /// <summary>A guide that the user named is known by the definition that our own rows carry beside its name.</summary>
    public static Waveguide? Guide(this PipedRow row, params string[] columns)
    {
        bool isCatalogRow = columns == GuideColumns && !row.HasColumn(columns) && row.Cell("Path") is null;
        if ((isCatalogRow ? row.Cell("Name", "Definition") : row.Cell(columns)) is not { } cell)
        {
            return null;
        }

        IEnumerable<Waveguide> defined = TypedValue.Unwrap(row.Cell("Definition", "Run")) switch
        {
            WaveguideRun run => run.Guides,
            string text when text.Contains("Name=") => RunText.HasLength(text) ? RunText.Parse(text).Guides : [GuideText.Parse(text)],
            _ => [],
        };
        return defined.FirstOrDefault(guide => guide.Name.Equals(TypedValue.Unwrap(cell) as string, StringComparison.Ordinal)) ?? TypedValue.ToGuide(cell);
    }

    // A section that is already made has its unit, even if its length was typed bare.
    private static RunSection Settled(RunSection section) => new(section.Waveguide, section.Length with { IsBare = false }, section.TaperTo);

    private static WaveguideRun ToRun(object value, Unit? bareUnit)
    {
        object?[] items = [.. TypedValue.Items(value)];
        if (items.Length > 1 && items.Any(item => TypedValue.Unwrap(item) is Output.Splice))
        {
            throw new WaveguideException(Fault.InvalidRun, $"A run is one design, but {items.Length} were given. Choose one, as in $designs[0].");
        }

        return items.Length == 1 && TypedValue.Unwrap(items[0]) is WaveguideRun run ? run
            : items.Length > 1 && items.All(item => TypedValue.Unwrap(item) is WaveguideRun)
                ? throw new WaveguideException(Fault.InvalidRun, $"{items.Length} runs were given where one is taken. Pipe them in, choose one, or join them with New-WaveguideRun.")
            : RunText.Join([.. SectionsOf(items, bareUnit).Take(WaveguideRun.MostSections + 1)]);
    }

    private static WaveguideRun? WholeRunIn(PipedRow row, Unit? bareUnit)
    {
        // A sweep over a run has the run's text under Waveguide. In a table of guides and lengths, a column called Run is something else.
        static bool IsRun(object? cell) => TypedValue.Unwrap(cell) is var plain && (plain is WaveguideRun || (plain is string text && text.Contains(" ") && RunText.HasLength(text)));
        object? guideCell = row.Cell(GuideColumns);
        object? runCell = row.Cell("Run");
        if (row.Cell("Definition") is null && IsRun(guideCell))
        {
            return OfRowsLength(row, ToRun(guideCell!, bareUnit), bareUnit);
        }

        if (row.Cell("TaperTo") is not null)
        {
            return new WaveguideRun([Section(row, bareUnit)]);
        }

        if (guideCell is not null && row.HasColumn(Fields.Length))
        {
            // "Feed 2" is a label, and "WR-15 2m" a run.
            return IsRun(runCell) && Regex.IsMatch(TypedValue.Text(runCell), "[0-9)] ") ? throw Inputs.Conflict("the row's Run", "its Waveguide and Length") : null;
        }

        // A run that has been through JSON or a remote session is a row with its sections.
        object? sections = TypedValue.Unwrap(row.Cell("Sections")) as System.Collections.IList;
        return (runCell ?? sections) is { } whole ? OfRowsLength(row, ToRun(whole, bareUnit), bareUnit) : null;
    }

    private static WaveguideRun OfRowsLength(PipedRow row, WaveguideRun run, Unit? bareUnit) =>
        row.Quantity(Fields.Length, bareUnit) is { } length && Math.Abs(length.Si - run.LengthM) > 1e-9 * run.LengthM
            ? throw new WaveguideException(Fault.ConflictingInput, $"The row's length, {length}, is not that of its run, {Words.Quote($"{run}")}. Change the run, or clear the length.")
            : run;

    private static RunSection Section(PipedRow row, Unit? bareUnit)
    {
        WaveguideException Lacks(string what, bool isBlank) => new(
            Fault.MissingInput, $"A section needs a Waveguide and a Length, and this row's {what} is {(isBlank ? "blank." : "missing. " + row.Shape.Describe())}");
        bool IsMisspeltTaper(string header) => UnreadColumns.IsMeantFor(new ColumnHeader(header), "TaperTo", null) && row.Cell(header) is not null;
        if (row.Cell("To", "TaperWaveguide") is not null || (!row.HasColumn("TaperTo") && row.Shape.Headers.Any(IsMisspeltTaper)))
        {
            throw new WaveguideException(Fault.InvalidRun, "A taper's far size goes in a column called TaperTo.");
        }

        return new RunSection(
            row.Guide(GuideColumns) ?? throw Lacks("waveguide", row.HasColumn(GuideColumns)),
            row.Quantity(Fields.Length, bareUnit) ?? throw Lacks("length", row.HasColumn(Fields.Length)),
            row.Guide("TaperTo"));
    }
}
