using System.Management.Automation;
using WaveguideDelay.Guides;
using WaveguideDelay.PowerShell.Binding;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "Waveguide")]
[OutputType(typeof(Waveguide))]
public sealed class GetWaveguideCommand : WaveguideCmdlet
{
    [Parameter(Position = 0), SupportsWildcards, ArgumentCompleter(typeof(NameCompleter)), ValidateNotNullOrEmpty]
    public string[]? Name { get; set; }

    [Parameter(Position = 1), ValidateNotNull]
    public PSObject? Frequency { get; set; }

    private protected override string? ParameterFor(string pipedText) =>
        QuantityParser.HasUnitOf(pipedText, Dimension.Frequency) || Formats.Text.FileNumbers.IsNumber(pipedText) ? nameof(Frequency) : nameof(Name);

    private protected override IEnumerable<object> Process(Inputs inputs)
    {
        string[]? names = Name ?? (inputs.Row?.Cell([.. GuideInputs.GuideColumns, nameof(Name)]) is { } cell ? [TypedValue.Text(cell)] : null);
        double? frequencyHz = inputs.Optional(Fields.Frequency, Frequency)?.Si;
        if (names is null && frequencyHz is null && inputs.Piped is not null)
        {
            throw inputs.Missing("-Name", "-Name WR-15", "Name");
        }

        Waveguide[] sizes = names is null ? Catalog.All : [.. names.SelectMany(name => Attempt(name, () => Find(name)) ?? []).Distinct()];
        Waveguide[] found = frequencyHz is { } hz ? [.. sizes.Where(size => size.Limits.RecommendedBandHolds(hz))] : sizes;
        if (found.Length == 0 && sizes.Length > 0 && frequencyHz is { } unheldHz)
        {
            WriteWarning($"No {(names is null ? "" : "such ")}size has {Words.Frequency(unheldHz)} in its band.{StatusText.ForgottenUnitAdvice(unheldHz)}");
        }

        return found;
    }

    private static Waveguide[] Find(string name)
    {
        if (name.IndexOfAny(['*', '?']) < 0 && !(name.Contains("[") && name.EndsWith("]", StringComparison.Ordinal)))
        {
            return [GuideText.Parse(name)];
        }

        // A hyphen inside brackets is a range; elsewhere it is optional, as in any name.
        var pattern = new WildcardPattern(System.Text.RegularExpressions.Regex.Replace(name, @"[- _](?![^\[]*\])", ""), WildcardOptions.IgnoreCase);
        try
        {
            return [.. Catalog.All.Where(size => size.Spec.Size?.Names.Any(other => pattern.IsMatch(Catalog.Key(other))) == true)];
        }
        catch (WildcardPatternException error)
        {
            throw new WaveguideException(Fault.InvalidInput, $"The pattern {Words.Quote(name)} is not valid. Use * and ?, as in WR-1*.", error);
        }
    }
}
