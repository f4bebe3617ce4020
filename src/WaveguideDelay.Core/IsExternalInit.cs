namespace System.Runtime.CompilerServices;

// Records need this marker, and netstandard2.0 lacks it.
internal static class IsExternalInit;
