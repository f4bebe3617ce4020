BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    # Every layout below holds an S21 of 0.1 at -90 degrees for 9.5 GHz, as its last point.
    function Assert-LastPoint($Measurement) {
        $value = $Measurement.GetParameter('S21')[-1]
        Assert-Near $Measurement.Points, $Measurement.FrequencyHz[-1], $value.Real, $value.Imaginary 2, 9.5e9, 0, -0.1 1e-6
    }

    function Import-Text([string[]] $Lines, [string] $FileName = 'trace.csv') {
        Set-Content -LiteralPath "$TestDrive/$FileName" -Value $Lines
        Import-WaveguideMeasurement "$TestDrive/$FileName"
    }
}

Describe 'Paths' {
    BeforeAll {
        Write-Part "$TestDrive/lot/dut[1].s2p" 0.1
        Write-Part "$TestDrive/lot/dut1.s2p" 0.1
        Push-Location TestDrive:/lot
    }

    AfterAll { Pop-Location }

    It 'describes a file' {
        $file = Invoke-Clean { Import-Touchstone dut1.s2p }
        Assert-Near $file.Ports, $file.Points, $file.StartGHz, $file.StopGHz 2, 41, 9, 11
        $file.Comments | Should -Be 'Computed'
        $file.Path | Should -Be (Join-Path $TestDrive lot dut1.s2p)
        $file.Sha256 | Should -Be (Get-FileHash dut1.s2p).Hash
    }

    It 'finds dut[1].s2p, and not dut1.s2p: <_>' -ForEach @(
        { Import-WaveguideMeasurement 'dut[1].s2p' }
        { Import-WaveguideMeasurement -LiteralPath 'TestDrive:/lot/dut[1].s2p' }
        { Get-Item -LiteralPath 'dut[1].s2p' | Import-WaveguideMeasurement }
        { './dut[1].s2p' | Import-WaveguideMeasurement }
        { Import-WaveguideMeasurement -LiteralPath 'dut[1].s2p' | Copy-ThroughCsv | Import-WaveguideMeasurement }
    ) {
        (Invoke-Clean $_).Name | Should -Be 'dut[1].s2p'
    }

    It 'expands wildcards in -Path only' {
        Invoke-Clean { Import-WaveguideMeasurement TestDrive:/lot/*.s2p } | Should -HaveCount 2
        (Invoke-Captured { Import-WaveguideMeasurement -LiteralPath *.s2p }).Ids | Should -BeIn 'FileNotFound', 'FileUnreadable'
    }

    It 'refuses <path>, and goes on' -ForEach @(
        @{ Path = 'none.s2p'; Id = 'FileNotFound' }, @{ Path = 'none*.s2p'; Id = 'FileNotFound' }
        @{ Path = 'Env:PATH'; Id = 'FileNotFound' }, @{ Path = 'NoDrive:/a.s2p'; Id = 'FileNotFound' }, @{ Path = '..'; Id = 'FileUnreadable' }
    ) {
        $result = Invoke-Captured { Import-WaveguideMeasurement $Path, dut1.s2p }
        $result.Ids | Should -Be $Id
        $result.Output.Name | Should -Be 'dut1.s2p'
    }
}

Describe 'Layouts' {
    It 'reads <layout>' -ForEach @(
        @{ Layout = 'Touchstone 1'; File = 'a.s2p'; Lines = '# mhz db', '9000 -30 0 -20 0 -40 0 -30 0', '9500 -30 0 -20 -90 -40 0 -30 0 ! end' }
        @{ Layout = 'Touchstone 2'; File = 'a.ts'; Lines = '[Version] 2.0', '# GHz S MA R 50', '[Number of Ports] 2', '[Two-Port Data Order] 12_21',
            '[Number of Frequencies] 2', '[Network Data]', '9 0 0 0.5 0 0.1 0 0 0', '9.5 0 0 0.5 0 0.1 -90 0 0', '[End]'
        }
        @{ Layout = 'Keysight'; File = 'a.csv'; Lines = '!CSV A.01.01', '', 'BEGIN CH1_DATA', 'Freq(Hz),S21(DB),S11(DB),S21(DEG),S11(DEG)', '9e9,-20,-30,0,1', '9.5e9,-20,-30,-90,1', 'END' }
        @{ Layout = 'a header in a comment'; File = 'a.csv'; Lines = '! DATA Freq,S21 Log Mag,S21 Phase', '! FREQ UNIT Hz', 'BEGIN', '9e9,-20,0', '9.5e9,-20,-90', 'END' }
        @{ Layout = 'Rohde & Schwarz'; File = 'a.csv'; Lines = '# Version 1.00', '#', 'freq[Hz];re:Trc1_S21;im:Trc1_S21;', '9,0E9;0,1;0;', '9,5E9;0;-0,1;' }
        @{ Layout = 'spaces and decimal commas'; File = 'a.csv'; Lines = 'freq[Hz] mag:Trc1_S21 ang:Trc1_S21', '9000000000 0,1 0,0', '9500000000 0,1 -90,0' }
        @{ Layout = 'traces that the user named'; File = 'a.csv'; Lines = 'freq[Hz];db:Loss_S21;ang:Delay_S21;', '9e9;-20;0;', '9.5e9;-20;-90;' }
        @{ Layout = 'a .dat file'; File = 'a.dat'; Lines = '% Date: 2025-03-03', "%freq[Hz]`tre:Trc1_S21`tim:Trc1_S21", "9e9`t0.1`t0", "9.5e9`t0`t-0.1" }
        @{ Layout = 'Anritsu'; File = 'a.csv'; Lines = 'MS46122B', '!PARAMETER:,S11,,,S21,,S21',
            'PNT,FREQ1.GHZ,LOGMAG1,PHASE1.DEG,FREQ2.GHZ,LOGMAG2,FREQ3.GHZ,PHASE3.DEG', '1,9,-30,5,9,-20,9,0', '2,9.5,-30,5,9.5,-20,9.5,-90'
        }
        @{ Layout = 'Copper Mountain'; File = 'a.csv'; Lines = '! Date: 3/3/2025', '! Stimulus(Hz)   S21(Real)   S21(Imag)', '9.0E+09,  1.0E-01,  0', '9.5E+09,  0, -1.0E-01' }
        @{ Layout = 'a header that a spreadsheet quoted'; File = 'a.csv'; Lines = '"! Stimulus(Hz)   S21(Real)   S21(Imag)"', '"9e9","0.1","0"', '"9.5e9","0","-0.1"' }
        @{ Layout = 'a spreadsheet'; File = 'a.csv'; Lines = 'Part 7,,', ',,', 'S21 Phase (deg),Frequency (GHz),S21 (dB)', '0,9,-20', '-90,9.5,-20', ',,' }
        @{ Layout = 'a phase that follows its magnitude'; File = 'a.csv'; Lines = 'Frequency (GHz),S11 (dB),Phase,S21 (dB),Phase', '9,-30,5,-20,0', '9.5,-30,5,-20,-90' }
        @{ Layout = 'a row of units'; File = 'a.csv'; Lines = 'Frequency,S21 Mag,S21 Phase', 'MHz,dB,(rad)', '9000,-20,0', '9500,-20,-1.5707963' }
        @{ Layout = 'words run together'; File = 'a.csv'; Lines = 'FrequencyGHz,S21MagDb,S21PhaseRad', '9,-20,0', '9.5,-20,-1.5707963' }
        @{ Layout = 'a simulator'; File = 'a.csv'; Lines = '"Freq [GHz]","dB(S(2,1)) []","ang_deg(S(2,1)) [deg]"', '9,-20,0', '9.5,-20,-90' }
    ) {
        foreach ($culture in 'en-US', 'de-DE') { Assert-LastPoint (Invoke-Clean { Import-Text $Lines $File } $culture) }
    }

    It 'reads <_> with old line ends' -ForEach 'utf8BOM', 'unicode', 'bigendianunicode', 'latin1' {
        Set-Content "$TestDrive/coded.csv" "Frequency (GHz);S21 (dB);S21 ($([char] 0xB0))`r9;-20;0`r9,5;-20;-90" -Encoding $_ -NoNewline
        Assert-LastPoint (Invoke-Clean { Import-WaveguideMeasurement "$TestDrive/coded.csv" })
    }

    It 'warns of <what>, and keeps the measurement' -ForEach @(
        @{ What = 'a memory trace'; Pattern = 'Mem2'; Lines = 'freq[Hz];re:Mem2[Trc1]_S21;im:Mem2[Trc1]_S21;db:Trc1_S21;ang:Trc1_S21', '9e9;1;0;-20;0', '9.5e9;1;0;-20;-90' }
        @{ What = 'a specification'; Pattern = 'Spec'; Lines = 'Frequency (GHz),S21 Spec (dB),S21 (dB),S21 (deg)', '9,-1,-20,0', '9.5,-1,-20,-90' }
        @{ What = 'a first row of errors'; Pattern = 'line 2'; Lines = 'Frequency (GHz),S21 (dB),S21 (deg)', '#N/A,#N/A,#N/A', '9,-20,0', '9.5,-20,-90' }
        @{ What = 'no parameter'; Pattern = 'taken as S21'; Lines = 'Frequency (GHz),Temp (deg C),Magnitude (dB),Phase', '9,23,-20,0', '9.5,23,-20,-90' }
        @{ What = 'points out of order'; Pattern = 'sorted'; Lines = 'Frequency (GHz),S21 (dB),S21 (deg)', '9.5,-20,-90', '9,-20,0' }
    ) {
        $result = Invoke-Captured { Import-Text $Lines }
        Assert-LastPoint $result.Output[0]
        "$($result.Warnings)" | Should -Match $Pattern
    }

    It 'does not take an attenuation for a gain' {
        $result = Invoke-Captured { Import-Text 'Frequency (GHz),Attenuation (dB),Phase (deg)', '9,20,0', '9.5,20,-90' }
        "$($result.Warnings)" | Should -Match 'no magnitude'
    }

    It 'refuses <what>, with its file and line' -ForEach @(
        @{ What = 'a missing value'; Line = 3; Lines = 'Frequency (GHz),S21 (dB),S21 (deg)', '9,-20,0', '9.5,-20,' }
        @{ What = 'a spreadsheet error'; Line = 3; Lines = 'Frequency (GHz),S21 (dB),S21 (deg)', '9,-20,0', '#REF!,-20,-45', '9.5,-20,-90' }
        @{ What = 'thousands separators'; Line = 2; Lines = 'Frequency (MHz);S21 (dB);S21 (deg)', '9.000;-20,5;0', '9.500;-20,5;-90' }
        @{ What = 'decibels as a magnitude'; Line = 2; Lines = 'Frequency (GHz),S21 Mag,S21 Phase', '9,-20,0' }
        @{ What = 'a block that is cut off'; Line = 3; Lines = 'BEGIN CH1_DATA', 'Freq(Hz),S21(DB),S21(DEG)', '9e9,-20,0' }
        @{ What = 'impedances'; Line = 2; Lines = 'freq[Hz];re:Trc1_Z21;im:Trc1_Z21', '9e9;50;0' }
        @{ What = 'data of no stated format'; Line = 2; Lines = '"# Channel 1"', 'Frequency, Formatted Data, Formatted Data', '9e9, -20, 0' }
    ) {
        Assert-Refused { Import-Text $Lines } InvalidFile "trace\.csv, line ${Line}:"
    }

    It 'takes a delay from phase alone, but not from magnitude alone' {
        $phase = Invoke-Captured { Import-Text 'Frequency (GHz),S21 Phase', '9,0', '9.1,-36', '9.2,-72' | Get-WaveguideGroupDelay }
        Assert-Near $phase.Output.GroupDelayNs 1, 1, 1
        Assert-Refused { Import-Text 'Frequency (GHz),S21 (dB)', '9,-1', '9.1,-1', '9.2,-2' | Get-WaveguideGroupDelay } ParameterNotMeasured 'phase'
    }
}
