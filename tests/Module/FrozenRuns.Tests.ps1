# The forms of a run that users can store from release 1.1 on. Add samples to frozen/; never write one again.
# Delays and slopes are from the textbook formulas, and the return loss from a separate cascade of 300 lines a taper.
BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $frozen = "$PSScriptRoot/frozen/1.1"
    $degree = [char] 0xB0
}

# A table is read in the culture that saved it: in another, a cell such as 6,175 is ambiguous.
Describe 'Runs stored with release 1.1' {
    It 'opens a feeder from <file> in <culture>' -ForEach @(
        @{ File = 'feeder-run.txt'; Culture = 'en-US'; Read = { Get-Content $args[0] -Encoding utf8 } }
        @{ File = 'feeder-run.txt'; Culture = 'de-DE'; Read = { Get-Content $args[0] -Encoding utf8 } }
        @{ File = 'feeder-sections.csv'; Culture = 'en-US'; Read = { Import-Csv $args[0] -Encoding utf8 } }
    ) {
        $stored = & $Read "$frozen/$File"
        $run = Invoke-Clean { $stored | New-WaveguideRun } $Culture
        $coax, $flex, $tower, $ridged = $run.Sections

        $run.Sections.Waveguide.Shape | Should -Be 'Coaxial', 'Rectangular', 'Elliptical', 'CutoffOnly'
        $flex.Label | Should -BeExactly 'Flex, top; bay [2]'
        $tower.Label | Should -BeExactly "Tower] 90$degree 50%25`nnorth"
        $coax.Waveguide.Name | Should -BeExactly 'Jumper (A)'
        Assert-Near $coax.Waveguide.LossDbPerM, $coax.Waveguide.BandLowGHz, $coax.Waveguide.BandHighGHz 0.35, 0, 8
        Assert-Near $ridged.Waveguide.BandLowGHz, $ridged.Waveguide.BandHighGHz 4.75, 11
        Assert-Near (Invoke-Clean { $run | Get-WaveguideDispersion -Frequency 6.175GHz } $Culture).GroupDelayNs 163.1617574
    }

    It 'opens <file> as designs and as runs' -ForEach @(
        @{ File = 'feeder-splice.csv'; Delimiter = ','; Culture = 'en-US' }
        @{ File = 'feeder-splice-de.csv'; Delimiter = ';'; Culture = 'de-DE' }
    ) {
        $rows = Import-Csv "$frozen/$File" -Delimiter $Delimiter
        $elliptical, $tapered = Invoke-Clean { $rows | Resolve-WaveguideSplice } $Culture

        Assert-Near $elliptical.KeptLengthM, $elliptical.SpliceLengthM 30.61739941, 5.882600586
        $elliptical.Run.Sections.Waveguide.Name | Should -Be 'WR-137', 'EW63', 'WR-159', 'WR-137'
        $elliptical.Run.Sections[0].Label | Should -BeExactly 'Rack, top'
        $tapered.OriginalRun.Run | Should -BeExactly 'WR-90 300mm [Bend; E], WR-90 4m'
        Assert-Near $tapered.TaperLengthM 0.046
        $tapered.ReturnLossDb | Should -BeGreaterThan 40
        Assert-Near (Invoke-Clean { $rows | Get-WaveguideDispersion } $Culture).SlopeNsPerGHz -21.50910763, -2.632293384
    }

    It 'opens a Touchstone file with the reflections of its tapers, and its run, in <culture>' -ForEach @(
        @{ Culture = 'en-US' }, @{ Culture = 'de-DE' }
    ) {
        $part = Invoke-Clean { Import-WaveguideMeasurement "$frozen/mismatch.s2p" } $Culture
        Assert-Near (Invoke-Clean { $part | Compare-WaveguideMeasurement -MinReturnLoss 30dB } $Culture).ReturnLossDb 41.34 -Tolerance 0.003

        $runText = ($part.Comments -like 'Run: *')[0].Substring('Run: '.Length)
        $run = Invoke-Clean { New-WaveguideRun $runText } $Culture
        $run.Sections[0].Label | Should -BeExactly "90$degree in"
        Assert-Near (Invoke-Clean { $run | Get-WaveguideDispersion -Frequency 9GHz } $Culture).GroupDelayNs 0.85278482 -Tolerance 1e-7
    }
}
