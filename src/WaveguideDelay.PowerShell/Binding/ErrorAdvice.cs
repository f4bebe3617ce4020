using System.Text.RegularExpressions;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Binding;

/// <summary>Fits a refusal to the command that was typed, of which the core knows nothing.</summary>
/// <param name="line">The line of script that holds the command.</param>
internal sealed class ErrorAdvice(InputSpec spec, Dictionary<string, object> bound, string line)
{
    private static readonly Dimension[] s_dimensions =
        [Dimension.Frequency, Dimension.Length, Dimension.Time, Dimension.Decibels, Dimension.SymbolRate, Dimension.Percent];

    public WaveguideException Fit(WaveguideException error)
    {
        string message = error.Message;
        if (error.Advice is not null && !spec.HasParameter(error.Advice.Parameter))
        {
            message = message.Replace(error.Advice.Text, error.Advice.Otherwise);
        }

        message += StrayUnitAdvice();
        return message == error.Message ? error : new WaveguideException(error.Fault, message, error.InnerException);
    }

    private static bool IsUnit(string text) =>
        text.All(letter => char.IsLetter(letter) || letter == '%')
        && s_dimensions.Any(dimension => dimension.FindUnit(text) is not null);

    // PowerShell parts 10 GHz in two, and gives the unit to the next free position.
    private string StrayUnitAdvice()
    {
        object?[] values = bound
            .Where(argument => argument.Key is not (Input.LengthUnitName or "InputObject"))
            .SelectMany(argument => TypedValue.Items(argument.Value))
            .Select(TypedValue.Unwrap)
            .ToArray();
        string? unit = values.OfType<string>().FirstOrDefault(IsUnit);
        if (unit is null || !values.Any(TypedValue.IsNumber))
        {
            return "";
        }

        Match typed = Regex.Match(line, $@"([0-9.]+) +{unit}(?!\w)");
        string number = typed.Success ? typed.Groups[1].Value : "10";
        return $" A space before a unit makes two arguments: close it up, as in {number}{unit}.";
    }
}
