BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $text = 'WR-15 1m, WR-15 to WR-19 20cm, WR-19 2.5m'
}

Describe 'New-WaveguideRun in <culture>' -ForEach @{ Culture = 'en-US' }, @{ Culture = 'de-DE' } {
    It 'builds a run from <what>' -ForEach @(
        @{ What = 'a list'; Command = { New-WaveguideRun 'WR-15 1m', 'wr15 to wr19 20 cm', 'WR-19 2,5m' } }
        @{ What = 'its own text'; Command = { New-WaveguideRun $text } }
        @{ What = 'piped text and runs'; Command = { (New-WaveguideRun 'WR-15 1m'), 'WR-15 to WR-19 20cm', '', 'WR-19 2.5m' | New-WaveguideRun } }
        @{ What = 'hashtables'; Command = { New-WaveguideRun @{ Waveguide = 'WR-15'; Length = '1m' }, @{ Waveguide = 'WR-15'; TaperTo = 'WR-19'; Length = '20cm' }, 'WR-19 2.5m' } }
        @{ What = 'a parts list'; Command = { 'Waveguide;Taper to;Length (m)', 'WR-15;;1', ';;', 'WR-15;WR-19;20cm', 'WR-19;;2,5' | ConvertFrom-Csv -Delimiter ';' | New-WaveguideRun } }
    ) {
        "$(Invoke-Clean $Command $Culture)" | Should -BeExactly $text
    }

    It 'reads its sections back from CSV' {
        $run = Invoke-Clean { (New-WaveguideRun $text).Sections | Copy-ThroughCsv | New-WaveguideRun } $Culture
        Assert-Near $run.Sections.LengthM 1, 0.2, 2.5
        $run.Sections[1].TaperTo.Name | Should -Be 'WR-19'
    }

    It 'prints a custom guide as text that parses back' {
        $row = Invoke-Clean {
            $run = New-WaveguideRun @{ Waveguide = New-Waveguide -Width 4.25mm -Name 'Feed; (east), 2'; Length = 1.5 }
            Get-WaveguideDispersion -Run "$run" -Frequency 60GHz
        } $Culture
        $row.Waveguide | Should -Be 'Feed; (east), 2'
        Assert-Near $row.GroupDelayNs (Get-DelayNs 0.00425 60 1.5)
    }
}

Describe 'New-WaveguideRun' {
    It 'repeats a row by its quantity' {
        Assert-Near (Invoke-Clean { 'Waveguide,Length,Qty', 'WR-15,2m,3' | ConvertFrom-Csv | New-WaveguideRun }).Sections.LengthM 2, 2, 2
    }

    It 'warns where a point could group thousands' {
        $rows = 'Waveguide;Length (mm)', 'WR-15;4.250', 'WR-15;1.500' | ConvertFrom-Csv -Delimiter ';'
        Assert-Near (Invoke-Clean { $rows | New-WaveguideRun }).LengthM 0.00575
        $german = Invoke-Captured { $rows | New-WaveguideRun } de-DE
        Assert-Near $german.Output.LengthM 0.00575
        $german.Warnings | Should -HaveCount 1
        $german.Warnings[0] | Should -BeLike "*'4.250'*thousands*"
    }

    It 'reports every bad row, and makes no run that lacks one' {
        $result = Invoke-Captured { 'Waveguide,Length', 'WR-15,1m', 'WR-91,1m', 'WR-19,' | ConvertFrom-Csv | New-WaveguideRun }
        $result.Output | Should -HaveCount 0
        $result.Ids | Should -Be 'UnknownWaveguide', 'MissingInput', 'InvalidRun'
    }

    It 'refuses <what>' -ForEach @(
        @{ What = 'a guide with no length'; Id = 'InvalidRun'; Pattern = 'WR-15 14ft'; Command = { New-WaveguideRun WR-15 } }
        @{ What = 'bare lengths among units'; Id = 'MixedUnits'; Pattern = '7ft'; Command = { New-WaveguideRun 'WR-15 14ft', 'WR-19 7' } }
        @{ What = 'a misspelt taper'; Id = 'InvalidRun'; Pattern = 'TaperTo'; Command = { New-WaveguideRun @{ Waveguide = 'WR-15'; TapperTo = 'WR-19'; Length = '6in' } } }
        @{ What = 'too many sections'; Id = 'LimitExceeded'; Pattern = '10,000'; Command = { @{ Waveguide = 'WR-15'; Length = 1; Qty = 10001 } | New-WaveguideRun } }
        @{ What = 'an empty list'; Id = 'InvalidRun'; Pattern = 'needs a section'; Command = { @() | New-WaveguideRun } }
        @{ What = 'a file among sections'; Id = 'InvalidInput'; Pattern = 'Import-Csv'; Command = { 'WR-15 1m', (Get-Item $PSCommandPath) | New-WaveguideRun } }
        @{ What = 'several designs'; Id = 'InvalidRun'; Pattern = 'Choose one'; Command = { Resolve-WaveguideSplice WR-15 60GHz 17ft 20ft, 21ft | New-WaveguideRun } }
    ) {
        Assert-Refused $Command $Id $Pattern
    }
}

Describe 'A splice <form>' -ForEach @(
    @{ Form = 'as it is'; Culture = 'en-US'; Convert = { $input } }
    @{ Form = 'as its run'; Culture = 'en-US'; Convert = { $input.Run } }
    @{ Form = 'from CSV'; Culture = 'en-US'; Convert = { $input | Copy-ThroughCsv } }
    @{ Form = 'from German CSV'; Culture = 'de-DE'; Convert = { $input | Copy-ThroughCsv } }
    @{ Form = 'from JSON'; Culture = 'en-US'; Convert = { $input | ConvertTo-Json -Depth 5 | ConvertFrom-Json } }
    @{ Form = 'from a remote session'; Culture = 'en-US'; Convert = { $input | Copy-ThroughCliXml } }
) {
    BeforeAll {
        $splice = Invoke-Clean { Resolve-WaveguideSplice WR-15 60GHz 17ft 21ft -SpliceWaveguide WR-19 | & $Convert } $Culture
        $delayNs = (Get-DelayNs $WidthM['WR-15'] 60 4.306932951) + (Get-DelayNs $WidthM['WR-19'] 60 2.093867049)
    }

    It 'is the whole run in the calculating cmdlets' {
        $rows = Invoke-Clean {
            $splice | Get-WaveguideDispersion -Frequency 60GHz
            Get-WaveguideDispersion -Run $splice -Frequency 60GHz
            $splice | New-WaveguideRun | Get-WaveguideDispersion -Frequency 60GHz | Copy-ThroughCsv | Get-WaveguideDispersion
            $splice | Measure-WaveguideTolerance -Frequency 60GHz -WidthTolerance 1mil
        } $Culture
        Assert-Near $rows.GroupDelayNs (@($delayNs) * 4)
        Assert-Near (Invoke-Clean { $splice | Measure-WaveguideDistortion -Frequency 60GHz -SymbolRate 1GHz -EqualizedFor 'WR-15 17ft' } $Culture).EvmPercent 0.00077565 0.05
    }

    It 'is the whole run on the bench' {
        $point, $verdict = Invoke-Clean {
            $splice | Export-WaveguideTouchstone TestDrive:/splice.s2p -Start 59.96GHz -Stop 60GHz -Points 41
            $splice | Get-WaveguideGroupDelay TestDrive:/splice.s2p | Select-Object -Last 1
            $splice | Compare-WaveguideMeasurement TestDrive:/splice.s2p -MaxDelayError 1ps
        } $Culture
        Assert-Near $point.GroupDelayNs, $point.ModelDelayNs $delayNs, $delayNs 1e-4
        $verdict.Passed | Should -BeTrue
    }
}
