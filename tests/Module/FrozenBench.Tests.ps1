# The forms that a bench can store from release 1.1 on. Add samples to frozen/; never write one again.
BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $frozen = "$PSScriptRoot/frozen/1.1"
}

Describe 'Bench files stored with release 1.1, in <culture>' -ForEach @{ Culture = 'en-US' }, @{ Culture = 'de-DE' } {
    It 'opens limits on VSWR, phase and the terms of the delay' {
        Write-Part "$TestDrive/good.s2p" 0.165
        Write-Part "$TestDrive/bad.s2p" 0.365 -ReturnDb 20
        $verdicts = (Invoke-Captured { Compare-WaveguideMeasurement TestDrive:/good.s2p, TestDrive:/bad.s2p -Run 'WR-90 165mm' -LimitPath "$frozen/limits.csv" } $Culture).Output
        $verdicts[0].Passed | Should -BeTrue
        $verdicts[1].Failures | Should -Match 'VSWR is 1.222.*Phase error.*Linear.*Parabolic'
    }

    # The three computed parts lose 0.1, 0.2 and 0.3 dB, under a limit of 0.5 dB.
    It 'opens verdicts with their limits' {
        $loss = Invoke-Clean { Import-Csv "$frozen/verdicts.csv" | Measure-WaveguideLot } $Culture | Where-Object Quantity -EQ InsertionLoss
        Assert-Near $loss.Mean, $loss.StandardDeviation, $loss.UpperLimit, $loss.Ppk 0.2, 0.1, 0.5, 1
    }

    It 'opens a delay with its apertures' {
        $low, $high = 9.982, 10.018 | ForEach-Object { Get-DelayNs $WidthM['WR-90'] $_ 40 }
        Assert-Near (Invoke-Captured { Import-Csv "$frozen/delay.csv" | Measure-WaveguideGroupDelay } $Culture).Output.LinearNsPerMHz (($high - $low) / 36) 1e-3
    }

    It 'opens a saved sweep with its warning' {
        $result = Invoke-Captured { Get-WaveguideGroupDelay "$frozen/analyzer.s2p" } $Culture
        Assert-Near $result.Output.GroupDelayNs 1, 1, 1
        $result.Warnings | Should -BeLike '*the correction was off*'
    }
}
