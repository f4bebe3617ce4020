using WaveguideDelay.Formats.Text;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Tables;

/// <summary>Settles, from all of a table's headers together, which parameter each column is of and which are left out.</summary>
internal static class ColumnChoice
{
    /// <summary>Every value in the result has a parameter.</summary>
    public static Column[] Settle(TableShape shape, TextFile file, List<string> warnings)
    {
        Column[] columns = WithSecondHalvesNamed(shape.Columns);
        bool namesParameters = Array.Exists(columns, column => column.IsValue && column.Parameter is not null);
        columns = namesParameters ? WithoutUnnamed(columns) : AsTransmission(columns);
        columns = WithoutRivals(columns);
        if (!namesParameters && Array.Exists(columns, column => column.IsValue))
        {
            RefuseSeveralTraces(columns, file, shape.Line);
            string header = shape.IsNamedByUser ? "-Header" : $"the header on line {shape.Line}";
            warnings.Add($"{header} names no S-parameter, so the values are taken as S21.");
        }

        return columns;
    }

    // In "S21 (dB), Phase (deg)" the phase is that of S21, and in "Return Loss (dB), Phase (deg)" that of a reflection.
    private static Column[] WithSecondHalvesNamed(Column[] written)
    {
        Column[] columns = [.. written];
        for (int i = 1; i < columns.Length; i++)
        {
            Column column = columns[i];
            Column before = columns[i - 1];
            bool isFormatAlone = column is { Parameter: null, Label: Label.None, Subject: Subject.Unstated };
            bool isSecondHalf = column.IsPhase || column.Kind == ColumnKind.Imaginary;
            bool followsFirstHalf = before.Kind is ColumnKind.Decibels or ColumnKind.Magnitude or ColumnKind.Real or ColumnKind.Unread;
            if (isFormatAlone && isSecondHalf && followsFirstHalf)
            {
                PortPair? parameter = before.IsValue ? before.Parameter : null;
                Label label = before.Label == Label.Standby ? Label.Standby : Label.None;
                columns[i] = column with { Parameter = parameter, Subject = before.Subject, Label = label };
            }
        }

        return columns;
    }

    // A delay that names no parameter is that of the table's one parameter, if this is a transmission.
    private static Column[] WithoutUnnamed(Column[] columns)
    {
        PortPair[] named = [.. columns.Select(column => column.Parameter).OfType<PortPair>().Distinct()];
        bool hasOneTransmission = named.Length == 1 && !named[0].IsReflection;
        return Array.ConvertAll(columns, column =>
        {
            if (!column.IsValue || column.Parameter is not null)
            {
                return column;
            }

            bool isItsDelay = column.Kind == ColumnKind.Delay && hasOneTransmission;
            return isItsDelay ? column with { Parameter = named[0] } : column.LeftOut("it names no S-parameter");
        });
    }

    private static Column[] AsTransmission(Column[] columns)
    {
        bool namesAnother = Array.Exists(
            columns, column => column.Parameter is null ? column.Subject == Subject.Other : column.Parameter != PortPair.S21);
        return Array.ConvertAll(columns, column =>
        {
            if (!column.IsValue)
            {
                return column;
            }

            bool mayBeAnother = namesAnother && column.Subject != Subject.Transmission;
            return mayBeAnother ? column.LeftOut("it names no S-parameter, and may not be S21") : column with { Parameter = PortPair.S21 };
        });
    }

    private static Column[] WithoutRivals(Column[] columns)
    {
        ILookup<PortPair?, Column> byParameter = columns.Where(column => column.IsValue).ToLookup(column => column.Parameter);
        return Array.ConvertAll(columns, column =>
        {
            bool isInDoubt = column.IsValue && column.Label is Label.Unknown or Label.Standby;
            bool givesWay = isInDoubt && byParameter[column.Parameter].Any(other => Outranks(other, column));
            return givesWay ? column.LeftOut($"it is not taken as the measured {column.Parameter}") : column;
        });
    }

    private static bool Outranks(Column other, Column column)
    {
        if (column.Label == Label.Standby)
        {
            return other.Label != Label.Standby && (other.Kind != ColumnKind.Delay || column.Kind == ColumnKind.Delay);
        }

        return other.Label == Label.None && other.Kind == column.Kind;
    }

    private static void RefuseSeveralTraces(Column[] columns, TextFile file, int line)
    {
        var kinds = new HashSet<ColumnKind>();
        foreach (Column column in columns.Where(column => column.IsValue && column.Kind != ColumnKind.Delay))
        {
            if (!kinds.Add(column.Kind))
            {
                throw file.Refuse(
                    line,
                    $"the header has several traces, such as {Words.Quote(column.Header)}, and names no S-parameter. "
                    + $"{TableMessages.HeaderAdvice}");
            }
        }
    }
}
