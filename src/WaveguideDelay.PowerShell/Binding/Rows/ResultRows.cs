using System.Management.Automation;
using WaveguideDelay.Acceptance;
using WaveguideDelay.Guides;
using WaveguideDelay.PowerShell.Output;

namespace WaveguideDelay.PowerShell.Binding;

/// <summary>
/// Recognises this module's output when it is piped back in. CSV, JSON and Select-Object lose the type, and may keep only some columns, so
/// each kind of row is recognised by a column that it has had in every release.
/// </summary>
internal static class ResultRows
{
    public const string DefinitionColumn = nameof(Waveguide.Definition);

    private const string VerdictColumn = nameof(PartVerdict.Passed);
    private const string SpliceColumn = nameof(Splice.KeptLengthM);
    private const string MeasurementColumn = nameof(WaveguideMeasurement.Ports);
    private const string FittedLengthColumn = nameof(MeasuredLength.ResidualDeg);

    public static bool IsVerdict(PipedRow row) => row.HasColumn(VerdictColumn);

    /// <summary>Up to release 1.2.0, a verdict did not say whether its aperture was chosen.</summary>
    public static bool IsVerdictWithNoChosenAperture(PipedRow row)
    {
        object? method = row.Cell(nameof(PartVerdict.ShapeMethod));
        bool Is(string name) => Spelling.Key(ValueConverter.Text(method)) == Spelling.Key(name);
        return IsVerdict(row) && (method is null || Is(ShapeMethods.Fitted) || Is(ShapeMethods.DefaultAperture));
    }

    public static bool IsSplice(PipedRow row) => row.HasColumn(SpliceColumn);

    /// <summary>In a verdict or a splice, columns such as RippleNs and MinNewLengthM are results, and not limits.</summary>
    public static bool HasResultsLikeLimits(PipedRow row) => IsVerdict(row) || IsSplice(row);

    /// <summary>In a measurement or a fitted length, a start and a stop describe the data and do not choose a band.</summary>
    public static bool DescribesItsBand(PipedRow row) => row.HasColumn(MeasurementColumn) || row.HasColumn(FittedLengthColumn);

    /// <summary>
    /// Whether the rows define their guide in full, as a <see cref="Waveguide"/>, a <see cref="Dispersion"/> and a
    /// <see cref="MeasuredLength"/> do. Columns such as Material then only repeat the definition.
    /// </summary>
    public static bool DefinesItsGuide(RowSchema schema) => schema.Headers.Contains(DefinitionColumn);

    /// <summary>
    /// Returns null unless the row is an exported measurement. A verdict has a path and a hash too, but it is piped back in to judge its
    /// file as that is now.
    /// </summary>
    public static StoredMeasurement? AsStoredMeasurement(PipedRow row)
    {
        object? path = row.Cell(nameof(WaveguideMeasurement.Path));
        object? sha256 = row.Cell(nameof(WaveguideMeasurement.Sha256));
        if (!row.HasColumn(MeasurementColumn))
        {
            return null;
        }

        if (path is null || sha256 is null)
        {
            object? name = row.Cell(nameof(WaveguideMeasurement.Name));
            bool hadNoFile = path is null && name is not null && row.HasColumn(nameof(WaveguideMeasurement.FrequencyHz));
            return hadNoFile ? new StoredMeasurement(ValueConverter.Text(name), Sha256: null, Header: null) : null;
        }

        object? header = row.Cell(nameof(WaveguideMeasurement.Header));
        return new StoredMeasurement(ValueConverter.Text(path), ValueConverter.Text(sha256).Trim(), header is null ? null : ValueConverter.Text(header));
    }

    /// <summary>The file that a verdict, a fitted length or a row of the user's is about.</summary>
    public static object? SourceFile(PipedRow row) => row.Cell([nameof(WaveguideMeasurement.Path), "File", nameof(FileInfo.FullName)]);

    /// <summary>The name of the file that a row of measured delay is about. Null for any other row.</summary>
    public static object? SourceName(PipedRow row) =>
        row.HasColumn(nameof(MeasuredDelay.ApertureMHz)) ? row.Cell(nameof(MeasuredDelay.Name)) : null;

    public static object? Definition(PipedRow row) => row.Cell(DefinitionColumn);

    /// <summary>The text of a guide that is given as an argument or a cell, and has lost its type.</summary>
    public static object? DefinitionOfGuide(PSObject guide) =>
        (guide.Properties[DefinitionColumn] ?? guide.Properties[nameof(Waveguide.Name)])?.Value;

    /// <summary>
    /// The name of a row that is itself a guide, as those of Get-Waveguide are. In a row with a Path, Name is the file's.
    /// </summary>
    public static object? CatalogRowName(PipedRow row)
    {
        bool isOfSomethingElse = row.HasColumn(RowGuides.Columns) || row.Cell(nameof(WaveguideMeasurement.Path)) is not null;
        if (isOfSomethingElse)
        {
            return null;
        }

        return row.Cell(nameof(Waveguide.Name)) ?? Definition(row);
    }

    /// <summary>
    /// The guides that the row spells out, in its Definition or its Run, so that their own names can be looked up.
    /// </summary>
    public static IEnumerable<Waveguide> DefinedGuides(PipedRow row)
    {
        object? definition = ValueConverter.Unwrap(Definition(row) ?? row.Cell(Input.RunName));
        if (definition is WaveguideRun run)
        {
            return run.Guides;
        }

        if (definition is not string text || !text.Contains("Name="))
        {
            return [];
        }

        return RunText.HasLength(text) ? RunText.Parse(text).Guides : [GuideText.Parse(text)];
    }

    /// <summary>The run text that a <see cref="Dispersion"/> row of several sizes has under Waveguide. Null for any other row.</summary>
    public static object? DispersionRun(PipedRow row)
    {
        object? cell = row.Cell(RowGuides.Columns);
        return Definition(row) is null && RunConverter.IsRun(cell) ? cell : null;
    }
}
