BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'In <culture>' -ForEach @{ Culture = 'en-US' }, @{ Culture = 'de-DE' } {
    It 'Measure-WaveguideTolerance gives the worst case, also from its own CSV' {
        $row = Invoke-Clean {
            Measure-WaveguideTolerance 'WR-15 17ft' 60GHz -WidthTolerance '+/-0.001in' -LengthTolerance 5mm | Copy-ThroughCsv | Measure-WaveguideTolerance
        } $Culture
        $shortest = Get-DelayNs (0.149 * 0.0254) 60 5.1766
        $longest = Get-DelayNs (0.147 * 0.0254) 60 5.1866
        Assert-Near $row.MinGroupDelayNs, $row.MaxGroupDelayNs, $row.MinSlopeNsPerGHz $shortest, $longest, -0.314494131 1e-6
    }

    It 'Measure-WaveguideDistortion gives <name>, also from its own CSV' -ForEach @(
        @{ Name = 'EvmPercent'; Expected = 1.86345; Given = @{ Run = 'WR-15 21ft'; EqualizedFor = 'WR-15 17ft'; SymbolRate = '1000 MBd'; RollOff = '35%' } }
        @{ Name = 'PeakLossDb'; Expected = 0.0221925; Given = @{ Run = 'WR-15 17ft'; ChirpBandwidth = '1GHz' } }
        @{ Name = 'OutputPulseWidthNs'; Expected = 0.567832; Given = @{ Run = 'WR-15 17ft'; PulseWidth = '0.5ns' } }
    ) {
        $row = Invoke-Clean { Measure-WaveguideDistortion @Given -Frequency 60GHz | Copy-ThroughCsv | Measure-WaveguideDistortion } $Culture
        Assert-Near $row.$Name $Expected 0.02
    }

    It 'Measure-WaveguideGroupDelay fits a table' {
        # 20 ns, less 0.01 ns/MHz, plus 0.00005 ns/MHz^2, about 10 GHz.
        $table = 'Name;Freq (GHz);Delay (ps)', 'A;9,8;24000', 'A;9,9;21500', 'A ;10;20000', 'A;10,1;19500', 'A;10,2;20000'
        $fit = Invoke-Clean { $table | ConvertFrom-Csv -Delimiter ';' | Measure-WaveguideGroupDelay } $Culture
        Assert-Near $fit.CenterDelayNs, $fit.LinearNsPerMHz, $fit.ParabolicNsPerMHz2, $fit.RippleNs, $fit.PeakToPeakNs 20, -0.01, 0.00005, 0, 4.5
    }

    It 'Measure-WaveguideGroupDelay gives a result for each trace, also from CSV' {
        $sweep = Invoke-Clean { Get-WaveguideDispersion WR-15, WR-19 -Length 1.5, 2 -Start 54.9GHz -Stop 55.1GHz -Points 5 }
        $expected = foreach ($size in 'WR-15', 'WR-19') { 1.5, 2 | ForEach-Object { Get-DelayNs $WidthM[$size] 55 $_ } }
        Assert-Near (Invoke-Clean { $sweep | Measure-WaveguideGroupDelay } $Culture).CenterDelayNs $expected 1e-7
        Assert-Near (Invoke-Clean { $sweep | Copy-ThroughCsv | Measure-WaveguideGroupDelay } $Culture).CenterDelayNs $expected 1e-7
    }
}

Describe 'Measure-WaveguideTolerance' {
    It 'reads a temperature change in any scale, of either sign' {
        $rows = Invoke-Clean { '20C', '-20K', '36 degF' | ForEach-Object { Measure-WaveguideTolerance 'WR-15 1m' 60GHz -TemperatureChange $_ } }
        Assert-Near $rows.TemperatureChangeK 20, 20, 20
    }

    It 'warns when no tolerance is given' {
        (Invoke-Captured { Measure-WaveguideTolerance 'WR-15 1m' 55GHz, 60GHz }).Warnings | Should -BeLike '*-WidthTolerance*'
    }

    It 'goes on after a frequency below cutoff' {
        $result = Invoke-Captured { Measure-WaveguideTolerance 'WR-15 1m' 30GHz, 60GHz -WidthTolerance 1mil }
        $result.Ids | Should -Be 'BelowCutoff'
        $result.Output.FrequencyGHz | Should -Be 60
    }
}

Describe 'Measure-WaveguideDistortion' {
    It 'needs a signal' {
        Assert-Refused { Measure-WaveguideDistortion 'WR-15 1m' 60GHz } MissingInput '-SymbolRate'
    }

    It 'refuses a signal that reaches cutoff' {
        Assert-Refused { Measure-WaveguideDistortion 'WR-15 1m' 41GHz -ChirpBandwidth 4GHz } BelowCutoff 'cutoff'
    }

    It 'warns of a roll-off that has no effect' {
        (Invoke-Captured { Measure-WaveguideDistortion 'WR-15 1m' 60GHz -PulseWidth 1ns -RollOff 0.2 }).Warnings | Should -BeLike '-RollOff*'
    }
}

Describe 'Measure-WaveguideGroupDelay' {
    BeforeAll { $sweep = Get-WaveguideDispersion WR-15 -Start 55GHz -Stop 65GHz -Points 11 }

    It 'fits within -Start and -Stop' {
        $fit = Invoke-Clean { $sweep | Measure-WaveguideGroupDelay -Start 56GHz -Stop 58GHz }
        Assert-Near $fit.Points, $fit.CenterDelayNs 3, (Get-DelayNs $WidthM['WR-15'] 57 1)
    }

    It 'warns of a band that the data does not cover' {
        (Invoke-Captured { $sweep | Measure-WaveguideGroupDelay -Start 50GHz }).Warnings | Should -BeLike '*does not cover*'
    }

    It 'leaves a blank delay out, and says so' {
        $result = Invoke-Captured { 'FrequencyGHz,DelayNs', '9,5', '10,5', '11,', '12,5' | ConvertFrom-Csv | Measure-WaveguideGroupDelay }
        Assert-Near $result.Output.CenterDelayNs 5
        $result.Warnings | Should -BeLike '*1 row*'
    }

    It 'refuses no rows, too few, and rows with no delay' {
        Assert-Refused { Measure-WaveguideGroupDelay } MissingInput 'Pipe in'
        Assert-Refused { $sweep[0, 1] | Measure-WaveguideGroupDelay } NotEnoughData 'three'
        Assert-Refused { @{ Frequency = '9GHz'; Phase = 1 } | Measure-WaveguideGroupDelay } MissingInput 'no group delay'
    }
}
