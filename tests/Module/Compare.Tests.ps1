BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    Write-Part "$TestDrive/lot/a-good.s2p" 0.165
    Set-Content "$TestDrive/lot/b-broken.s2p" '# GHz S DB R 50', '9 -30 0 -1'
    Write-Part "$TestDrive/lot/c-long.s2p" 0.170
    Write-Part "$TestDrive/short.s2p" 0.160
    Write-Part "$TestDrive/lossy.s2p" 0.165 -LossDb 0.5 -ReturnDb 15
    $model = @{ Run = 'WR-90 165mm' }
    Push-Location $TestDrive

    function Compare-WithFile([string] $Part, [string[]] $Lines) {
        Set-Content limits.csv $Lines
        Compare-WaveguideMeasurement $Part @model -LimitPath limits.csv
    }
}

AfterAll { Pop-Location }

Describe 'Limits in <culture>' -ForEach @{ Culture = 'en-US' }, @{ Culture = 'de-DE' } {
    It 'judges by <name>, typed or in a row' -ForEach @(
        @{ Name = 'MaxDelayError'; Part = 'lot/c-long.s2p'; Loose = '0.03ns'; Tight = '10ps'; Pattern = 'Delay error.*above' }
        @{ Name = 'MaxDelayError'; Part = 'short.s2p'; Loose = '30ps'; Tight = '10ps'; Pattern = 'Delay error.*below' }
        @{ Name = 'MaxSlopeError'; Part = 'lot/c-long.s2p'; Loose = '3,5%'; Tight = 2.5; Pattern = 'Slope error' }
        @{ Name = 'MaxRipple'; Part = 'lot/a-good.s2p'; Loose = '50ps'; Tight = '0ps'; Pattern = 'Ripple' }
        @{ Name = 'MaxInsertionLoss'; Part = 'lossy.s2p'; Loose = '0.6dB'; Tight = '0.4dB'; Pattern = 'Insertion loss' }
        @{ Name = 'MinReturnLoss'; Part = 'lossy.s2p'; Loose = '14dB'; Tight = '16dB'; Pattern = 'Return loss' }
    ) {
        $verdicts = Invoke-Clean {
            foreach ($limit in @{ $Name = $Loose }, @{ $Name = $Tight }) {
                Compare-WaveguideMeasurement $Part @model @limit
                @{ Path = $Part } + $model + $limit | Compare-WaveguideMeasurement
            }
        } $Culture
        $verdicts.Passed | Should -Be $true, $true, $false, $false
        $verdicts[0].Failures | Should -BeNull
        $verdicts[2].Failures | Should -Match $Pattern
    }

    It 'gives the figures, also from its own CSV' {
        $verdicts = Invoke-Clean {
            Compare-WaveguideMeasurement lot/c-long.s2p, lossy.s2p @model -MaxRipple 1ns -Aperture 7.5% | Copy-ThroughCsv | Compare-WaveguideMeasurement -MaxRipple 1ns
        } $Culture
        Assert-Near $verdicts[0].DelayErrorNs, $verdicts[0].SlopeErrorPercent (Get-DelayNs $WidthM['WR-90'] 9 0.005), (500 / 165) 0.01
        Assert-Near $verdicts[1].InsertionLossDb, $verdicts[1].ReturnLossDb 0.5, 15
        $verdicts[1].Aperture | Should -BeLike '7.5 %*'
    }
}

Describe 'A part never passes by default' {
    It 'refuses <what>' -ForEach @(
        @{ What = 'no limit'; Id = 'NoLimit'; Pattern = '-MaxDelayError'; Command = { Compare-WaveguideMeasurement short.s2p @model } }
        @{ What = 'no limit for piped files'; Id = 'NoLimit'; Pattern = '-MaxDelayError'; Command = { Get-Item short.s2p | Compare-WaveguideMeasurement @model } }
        @{ What = 'no model'; Id = 'MissingInput'; Pattern = '-Run'; Command = { Compare-WaveguideMeasurement short.s2p -MaxDelayError 10ps } }
        @{ What = 'a limit of 10 seconds'; Id = 'InvalidQuantity'; Pattern = '10ps'; Command = { Compare-WaveguideMeasurement short.s2p @model -MaxDelayError 10 } }
        @{ What = 'a negative return loss'; Id = 'InvalidQuantity'; Pattern = '20dB'; Command = { Compare-WaveguideMeasurement short.s2p @model -MinReturnLoss '-20dB' } }
        @{ What = 'an empty lot'; Id = 'MissingInput'; Pattern = 'no part'; Command = { Get-ChildItem *.s4p | Compare-WaveguideMeasurement @model -MaxDelayError 10ps } }
    ) {
        Assert-Refused $Command $Id $Pattern
    }

    It 'fails a band that the data does not cover' {
        $verdict = (Invoke-Captured { Compare-WaveguideMeasurement lot/a-good.s2p @model -MaxDelayError 10ps -Stop 12GHz }).Output
        $verdict.Passed | Should -Be $false
        $verdict.Failures | Should -Match 'does not cover'
    }

    It 'fails a part whose delay is off by a whole turn a step' {
        # The extra 4.53 m is 20 ns at 10 GHz, and the step is 50 MHz. Unwrapped against the model, it looks less than 3 ns off.
        Write-Part "$TestDrive/aliased.s2p" 4.695
        $verdict = (Invoke-Captured { Compare-WaveguideMeasurement aliased.s2p @model -MaxDelayError 5ns }).Output
        $verdict.Passed | Should -Be $false
    }

    It 'fails a row with <what>' -ForEach @(
        @{ What = 'only a blank limit'; Cells = @{ MaxDelayError = '' }; Id = 'NoLimit' }
        @{ What = 'a misspelt limit'; Cells = @{ MaxRipple = '1ns'; MaxDelayEror = '1ps' }; Id = 'InvalidInput' }
        @{ What = 'a limit under another name'; Cells = @{ MaxRipple = '1ns'; 'Min RL (dB)' = '20' }; Id = 'InvalidInput' }
        @{ What = 'a limit file under another name'; Cells = @{ MaxRipple = '1ns'; LimitFile = 'limits.csv' }; Id = 'InvalidInput' }
        @{ What = 'a bare limit'; Cells = @{ MaxDelayError = '10' }; Id = 'InvalidQuantity' }
    ) {
        $result = Invoke-Captured { ($Cells + @{ Path = 'short.s2p' }), @{ Path = 'lot/a-good.s2p'; MaxDelayErrorPs = 1 } | Compare-WaveguideMeasurement @model }
        $result.Ids | Should -Be $Id
        $result.Output.Passed | Should -Be $false, $true
    }
}

Describe 'A lot with a broken file' {
    It 'fails that file and goes on: <_>' -ForEach @(
        { Compare-WaveguideMeasurement lot/*.s2p @model -MaxDelayError 10ps }
        { Get-ChildItem lot | Compare-WaveguideMeasurement @model -MaxDelayError 10ps }
        { Import-WaveguideMeasurement lot/*.s2p | Compare-WaveguideMeasurement @model -MaxDelayError 10ps }
        { Get-ChildItem lot | ForEach-Object { Import-WaveguideMeasurement $_ } | Compare-WaveguideMeasurement @model -MaxDelayError 10ps }
    ) {
        $result = Invoke-Captured $_
        $result.Output.Name | Should -Be 'a-good.s2p', 'b-broken.s2p', 'c-long.s2p'
        $result.Output.Passed | Should -Be $true, $false, $false
        $result.Ids | Should -Be 'InvalidFile'
        $result.Errors.TargetObject | Should -BeLike '*b-broken.s2p'
        $result.Errors.Exception.Message | Should -Match 'line 2'
    }

    It 'fails it when it is the last, and errors are silenced' {
        $verdicts = Invoke-Clean { Import-WaveguideMeasurement lot/a-*, lot/b-* -ErrorAction SilentlyContinue | Compare-WaveguideMeasurement @model -MaxDelayError 10ps }
        $verdicts.Passed | Should -Be $true, $false
    }

    It 'does not count a file that is read below it in the pipeline, or before it' {
        $verdicts = Invoke-Clean {
            Import-WaveguideMeasurement lot/b-broken.s2p -ErrorAction SilentlyContinue
            'lot/a-good.s2p', 'lossy.s2p' | Compare-WaveguideMeasurement @model -MaxDelayError 10ps |
                ForEach-Object { Import-WaveguideMeasurement lot/b-broken.s2p -ErrorAction SilentlyContinue; $_ }
        }
        $verdicts.Passed | Should -Be $true, $true
    }
}

Describe 'Limit files' {
    It 'reads <what>' -ForEach @(
        @{ What = 'units in cells'; Lines = 'Quantity,Start,Stop,Lower,Upper', 'DelayError,9GHz,10GHz,-10ps,10ps' }
        @{ What = 'a German spreadsheet'; Lines = 'Grenzwerte;;;', 'Quantity;Start (GHz);Min (ps);Max (ps);Remarks', ';;;', 'Delay error;9,5;-10,5;10,5;neu' }
        @{ What = 'a unit column'; Lines = '# Revision B', 'Quantity,Lower,Upper,Unit', 'DelayError,-0.01,0.01,ns' }
        @{ What = 'plus or minus'; Lines = 'Quantity,Upper', 'DelayError,+/-10ps' }
        @{ What = 'numbered rows'; Lines = 'Id,Quantity,Lower', '#1,DelayError,-10ps', '#2,ReturnLoss,20dB' }
    ) {
        (Invoke-Clean { 'lot/a-good.s2p', 'short.s2p' | ForEach-Object { Compare-WithFile $_ $Lines } }).Passed | Should -Be $true, $false
    }

    It 'holds each line to its own band' {
        # The part is 24.3 ps long at 9 GHz, and 22.1 ps at 10 GHz.
        (Invoke-Clean { Compare-WithFile lot/c-long.s2p 'Quantity,Start,Upper', 'DelayError,10GHz,23ps' }).Passed | Should -BeTrue
        (Invoke-Clean { Compare-WithFile lot/c-long.s2p 'Quantity,Stop,Upper', 'DelayError,10GHz,23ps' }).Passed | Should -Be $false
    }

    It 'fails a limit with no data under it' {
        (Invoke-Clean { Compare-WithFile lot/a-good.s2p 'Quantity,Start,Stop,Upper', 'DelayError,20GHz,21GHz,1ns' }).Failures | Should -Match 'no data'
    }

    It 'refuses <what> before it judges a part' -ForEach @(
        @{ What = 'an unknown column'; Line = 1; Lines = 'Quantity,Lower,Uper', 'DelayError,-1ps,1ps' }
        @{ What = 'an unknown quantity'; Line = 2; Lines = 'Quantity,Upper', 'Delay Eror,1ps' }
        @{ What = 'a time with no unit'; Line = 2; Lines = 'Quantity,Upper', 'DelayError,10' }
        @{ What = 'a row with no limit'; Line = 2; Lines = 'Quantity,Lower,Upper', 'DelayError,,' }
        @{ What = 'limits the wrong way round'; Line = 2; Lines = 'Quantity,Lower,Upper', 'DelayError,1ps,-1ps' }
        @{ What = 'a limit above the header'; Line = 1; Lines = 'DelayError,1ps', 'Quantity,Upper', 'Ripple,1ns' }
        @{ What = 'a loss written as a gain'; Line = 2; Lines = 'Quantity,Lower', 'InsertionLoss,-0.2dB' }
        @{ What = 'plus or minus beside another limit'; Line = 2; Lines = 'Quantity,Lower,Upper', 'DelayError,-1ns,+/-1ps' }
        @{ What = 'thousands points'; Line = 2; Lines = 'Quantity;Start (MHz);Upper', 'DelayError;9.500;1,5ps' }
    ) {
        Assert-Refused { Compare-WithFile short.s2p $Lines } InvalidFile "limits\.csv, line ${Line}:"
    }

    It 'refuses a file with no limit' {
        Assert-Refused { Compare-WithFile short.s2p 'Quantity,Lower,Upper' } NoLimit 'no limit'
    }
}
