using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using WaveguideDelay.Guides;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Binding;

/// <summary>Tab completion for sizes, materials, length units and S-parameters.</summary>
internal sealed class NameCompleter : IArgumentCompleter
{
    private static readonly (string Name, string Tip)[] s_parameters =
        [("S21", "Transmission"), ("S12", "Reverse transmission"), ("S11", "Reflection at port 1"), ("S22", "Reflection at port 2")];

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
    {
        string typed = Catalog.Key(wordToComplete.Trim('\'', '"'));
        IEnumerable<(string Name, string Tip)> choices = parameterName.ToUpperInvariant() switch
        {
            "MATERIAL" => WallMaterial.All.Select(material => (material.Name, $"{Words.Number(material.ConductivitySPerM / 1e6)} MS/m")),
            "LENGTHUNIT" => Dimension.Length.Symbols.Select(symbol => (symbol, symbol)),
            "PARAMETER" => s_parameters,
            _ => Sizes(typed),
        };
        return choices
            .Where(choice => Catalog.Key(choice.Name).StartsWith(typed, StringComparison.Ordinal))
            .Select(choice => new CompletionResult(choice.Name, choice.Name, CompletionResultType.ParameterValue, choice.Tip));
    }

    // Each size once, under the first of its names that fits.
    private static IEnumerable<(string Name, string Tip)> Sizes(string typed) => StandardSize.All.Select(size => (
        Array.Find(size.Names, name => Catalog.Key(name).StartsWith(typed, StringComparison.Ordinal)) ?? size.Name,
        size.BandLowHz > 0 ? $"{size.Name}: {Words.Band(size.BandLowHz, size.BandHighHz)}" : size.Name));
}
