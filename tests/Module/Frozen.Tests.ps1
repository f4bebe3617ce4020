# Users keep files like those in frozen/, so every release must open them. Add samples; never write one again.
BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $frozen = "$PSScriptRoot/frozen"
}

Describe 'Files from the first release, in <culture>' -ForEach @{ Culture = 'en-US' }, @{ Culture = 'de-DE' } {
    It 'opens a sweep of a size, a named guide and a run' {
        $rows = Invoke-Clean { Import-Csv "$frozen/sweep.csv" | Get-WaveguideDispersion } $Culture
        Assert-Near $rows.GroupDelayNs (Get-DelayNs $WidthM['WR-15'] 60 5.1816), (Get-DelayNs 0.004 60 1), 13.11986831
        $rows[0].BandwidthMHz | Should -Be 1000
    }

    It 'opens <file> as a design and as a run' -ForEach @{ File = 'splice.csv'; Delimiter = ',' }, @{ File = 'splice-de.csv'; Delimiter = ';' } {
        $row = Import-Csv "$frozen/$File" -Delimiter $Delimiter
        Assert-Near (Invoke-Clean { $row | Resolve-WaveguideSplice } $Culture).KeptLengthM 4.190621133
        Assert-Near (Invoke-Clean { $row | Get-WaveguideDispersion } $Culture).SlopeNsPerGHz -0.3049522523
    }

    It 'opens <_>' -ForEach 'run.s2p', 'run.ts' {
        $path = "$frozen/$_"
        Assert-Near (Invoke-Clean { Resolve-WaveguideLength $path -Waveguide WR-90 } $Culture).LengthM 0.02
    }

    It 'opens a limit file' {
        $verdicts = Invoke-Clean {
            Export-WaveguideTouchstone TestDrive:/part.s2p -Run 'WR-90 165mm' -Start 8.2GHz -Stop 12.4GHz -Points 43
            'WR-90 165mm', 'WR-90 170mm' | ForEach-Object { Compare-WaveguideMeasurement TestDrive:/part.s2p -Run $_ -LimitPath "$frozen/limits.csv" }
        } $Culture
        $verdicts[0].Failures | Should -Not -Match 'Delay error'
        $verdicts[1].Failures | Should -Match 'limit of -15 ps.*limit of -10 ps'
    }
}
