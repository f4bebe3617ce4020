namespace WaveguideDelay;

/// <summary>Input that the calculator refuses. The message says what would be accepted.</summary>
public sealed class WaveguideException : Exception
{
    internal WaveguideException(Fault fault, string message, Exception? inner = null)
        : base(message, inner) => Fault = fault;

    /// <summary>The stable id that the cmdlets give this error.</summary>
    public string ErrorId => Fault.ToString();

    internal Fault Fault { get; }

    internal ParameterAdvice? Advice { get; init; }
}
