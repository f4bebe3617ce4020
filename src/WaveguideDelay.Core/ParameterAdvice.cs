namespace WaveguideDelay;

/// <summary>The part of a refusal that recommends a parameter, and what to say in its place to a command that lacks it.</summary>
internal sealed record ParameterAdvice(string Parameter, string Text, string Otherwise);
