BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Get-WaveguideDispersion' {
    It 'gives each figure in the unit of its name, in <_>' -ForEach 'en-US', 'de-DE' {
        $row = Invoke-Clean { Get-WaveguideDispersion WR-15 60GHz 17ft -Bandwidth 1GHz } $_
        $expected = @{
            CutoffGHz = 39.87450229; BetaRadPerM = 939.6363176; GuideWavelengthMm = 6.686826796; GroupVelocityMPerS = 224011379.9
            PhaseVelocityMPerS = 401209607.8; UnitDelayNsPerM = 4.464058926; UnitSlopeNsPerGHzPerM = -0.05885291267; GroupDelayNs = 23.13096773
            SlopeNsPerGHz = -0.3049522523; CurvatureNsPerGHz2 = 0.02730882993; PhaseDeg = 278962.811; ImpedanceOhm = 504.1748625
            LossDb = 7.836770872; BandwidthMHz = 1000; DelayVariationNs = -0.3049522523; ExactDelayVariationNs = -0.3051031935
            LinearPhaseDeg = 4163.574191; ParabolicPhaseDeg = -13.72285135
        }
        Assert-Near @($expected.Keys | ForEach-Object { $row.$_ }) @($expected.Values) 1e-6
    }

    It 'gives a row for each guide, length and frequency' {
        $rows = Invoke-Clean { Get-WaveguideDispersion WR-15, WR-19 55GHz, 60GHz 1m, 2m }
        $expected = foreach ($size in 'WR-15', 'WR-19') { foreach ($metres in 1, 2) { 55, 60 | ForEach-Object { Get-DelayNs $WidthM[$size] $_ $metres } } }
        Assert-Near $rows.GroupDelayNs $expected
    }

    It 'sweeps by points or by step' {
        Assert-Near (Invoke-Clean { Get-WaveguideDispersion WR-15 -Start 50GHz -Stop 60GHz -Points 3 }).FrequencyGHz 50, 55, 60
        Assert-Near (Invoke-Clean { Get-WaveguideDispersion WR-15 -Start 50GHz -Stop 60GHz -Step 4GHz }).FrequencyGHz 50, 54, 58
        Assert-Near (Invoke-Clean { @{ Start = '50GHz'; Stop = '60GHz'; Points = 2 } | Get-WaveguideDispersion WR-15 }).FrequencyGHz 50, 60
    }

    It 'gives every status, and one warning for the call' {
        $result = Invoke-Captured { '30GHz', '31GHz', '45GHz', '60GHz', '90GHz' | Get-WaveguideDispersion WR-15 }
        $result.Output.Status | Should -Be 'BelowCutoff', 'BelowCutoff', 'OutOfBand', 'Ok', 'Overmoded'
        $result.Warnings | Should -HaveCount 1
    }

    It 'leaves null what does not apply' {
        $row = (Invoke-Captured { Get-WaveguideDispersion WR-15 30GHz }).Output[0]
        $row.Status | Should -Be 'BelowCutoff'
        $row.GroupDelayNs | Should -BeNull
        $row.DelayVariationNs | Should -BeNull
        $row | ConvertTo-Json | Should -Not -Match 'NaN|Infinity'
    }

    It 'gives a run the worst status of its sections' {
        (Invoke-Captured { Get-WaveguideDispersion -Run 'WR-15 1m', 'WR-19 1m' -Frequency 70GHz }).Output.Status | Should -Be 'Overmoded'
    }

    It 'takes piped <what>' -ForEach @(
        @{ What = 'guides'; Command = { Get-Waveguide WR-15 | Get-WaveguideDispersion -Frequency 60GHz -Length 2m } }
        @{ What = 'names'; Command = { 'wr 15' | Get-WaveguideDispersion -Frequency 60GHz -Length 2m } }
        @{ What = 'frequencies'; Command = { 60e9 | Get-WaveguideDispersion WR-15 -Length 2m } }
        @{ What = 'lengths'; Command = { 200 | Get-WaveguideDispersion WR-15 60GHz -LengthUnit cm } }
        @{ What = 'runs'; Command = { New-WaveguideRun 'WR-15 2m' | Get-WaveguideDispersion -Frequency 60GHz } }
        @{ What = 'run text'; Command = { '2m of WR-15' | Get-WaveguideDispersion -Frequency 60GHz } }
    ) {
        Assert-Near (Invoke-Clean $Command).GroupDelayNs (Get-DelayNs $WidthM['WR-15'] 60 2)
    }

    It 'refuses <what>' -ForEach @(
        @{ What = 'no frequency'; Id = 'MissingInput'; Pattern = '-Frequency'; Command = { Get-WaveguideDispersion WR-15 } }
        @{ What = 'no stop'; Id = 'MissingInput'; Pattern = '-Stop'; Command = { Get-WaveguideDispersion WR-15 -Start 50GHz -Points 11 } }
        @{ What = 'a step and points'; Id = 'ConflictingInput'; Pattern = '-Step'; Command = { Get-WaveguideDispersion WR-15 -Start 50GHz -Stop 60GHz -Step 1GHz -Points 3 } }
        @{ What = 'a falling sweep'; Id = 'InvalidSweep'; Pattern = 'below the stop'; Command = { Get-WaveguideDispersion WR-15 -Start 60GHz -Stop 50GHz -Points 3 } }
        @{ What = 'too many rows'; Id = 'LimitExceeded'; Pattern = '100,000,000'; Command = { Get-WaveguideDispersion WR-15 -Start 50GHz -Stop 60GHz -Step 1Hz } }
        @{ What = 'a run as the guide'; Id = 'UnknownWaveguide'; Pattern = '-Run'; Command = { Get-WaveguideDispersion 'WR-15 17ft' 60GHz } }
        @{ What = 'a run and a length'; Id = 'ConflictingInput'; Pattern = '-Length'; Command = { Get-WaveguideDispersion -Run 'WR-15 1m' -Length 2m -Frequency 60GHz } }
        @{ What = 'piped files'; Id = 'InvalidInput'; Pattern = 'Import-Csv'; Command = { Get-Item $PSCommandPath | Get-WaveguideDispersion WR-15 60GHz } }
    ) {
        Assert-Refused $Command $Id $Pattern
    }
}

Describe 'A piped value that the command line would override' {
    It 'is refused: <_>' -ForEach @(
        { '2m' | Get-WaveguideDispersion WR-15 60GHz 1m }
        { '2m' | Get-WaveguideDispersion -Run 'WR-15 1m' -Frequency 60GHz }
        { '61GHz' | Get-WaveguideDispersion WR-15 -Start 50GHz -Stop 60GHz -Points 2 }
        { 'WR-19 2m' | Get-WaveguideDispersion WR-15 60GHz }
        { Get-Waveguide WR-19 | Measure-WaveguideTolerance 'WR-15 1m' 60GHz -WidthTolerance 1mil }
        { Get-Waveguide WR-19 | New-Waveguide -Width 4mm }
        { New-WaveguideRun 'WR-19 17ft' | Resolve-WaveguideSplice WR-15 60GHz 17ft 21ft }
    ) {
        Assert-Refused $_ ConflictingInput 'not both'
    }
}
