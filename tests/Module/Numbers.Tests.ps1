BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    Write-Part "$TestDrive/part.s2p" 0.165 -ReturnDb 20
    Export-WaveguideTouchstone "$TestDrive/channel.s2p" -Run 'WR-90 40m' -Start 9982MHz -Stop 10018MHz -Points 37
    Push-Location $TestDrive
}

AfterAll { Pop-Location }

Describe 'In <culture>' -ForEach @{ Culture = 'en-US' }, @{ Culture = 'de-DE' } {
    It 'a channel has the terms of its guide, also through CSV' {
        $low, $centre, $high = 9.982, 10, 10.018 | ForEach-Object { Get-DelayNs $WidthM['WR-90'] $_ 40 }
        $rows = Invoke-Clean { Get-WaveguideGroupDelay channel.s2p -Run 'WR-90 40m' }
        foreach ($fit in Invoke-Clean { $rows | Measure-WaveguideGroupDelay; $rows | Copy-ThroughCsv | Measure-WaveguideGroupDelay } $Culture) {
            Assert-Near $fit.LinearNsPerMHz, $fit.ParabolicNsPerMHz2, $fit.PeakToPeakNs (($high - $low) / 36), (($high + $low - 2 * $centre) / 648), ($low - $high) 1e-3
        }
        Assert-Near $rows[0].ApertureCenterGHz, $rows[18].ApertureCenterGHz 9.9845, 10
    }

    It 'a VSWR limit needs no model, typed, in a row or in a file' {
        Set-Content limits.csv 'Quantity,Upper', 'VSWR,1.2:1'
        $verdicts = Invoke-Clean {
            Compare-WaveguideMeasurement part.s2p -MaxVswr 1.25:1
            @{ Path = 'part.s2p'; 'Max VSWR' = '1,25' } | Compare-WaveguideMeasurement
            Compare-WaveguideMeasurement part.s2p -MaxVswr 1.25 | Copy-ThroughCsv | Compare-WaveguideMeasurement -MaxVswr 1.2
            Compare-WaveguideMeasurement part.s2p -LimitPath limits.csv
        } $Culture
        $verdicts.Passed | Should -Be $true, $true, $false, $false
        Assert-Near $verdicts.Vswr (@(1.1 / 0.9) * 4)
        $verdicts[0].Warnings | Should -BeNull
    }
}

Describe 'Warnings' {
    It 'tells of rows that have an aperture but not its centre' {
        $rows = Get-WaveguideGroupDelay channel.s2p -Run 'WR-90 40m' | Select-Object -Property * -ExcludeProperty ApertureCenterGHz
        (Invoke-Captured { $rows | Measure-WaveguideGroupDelay }).Warnings | Should -BeLike '*ApertureCenterGHz*'
        $rows | Add-Member ApertureCenterGHz ''
        (Invoke-Captured { $rows | Measure-WaveguideGroupDelay }).Warnings | Should -BeLike '*ApertureCenterGHz*'
    }

    It 'does not count a row of totals as a part of a lot' {
        $rows = @(Compare-WaveguideMeasurement part.s2p, part.s2p -MaxInsertionLoss 1dB | Copy-ThroughCsv)
        $rows[1].Name, $rows[1].Passed = 'Total', ''
        $result = Invoke-Captured { $rows | Measure-WaveguideLot }
        $result.Ids | Should -Be InvalidInput
        $result.Output[0].Count | Should -Be 1
    }

    It 'tells once of a VSWR given as a return loss, and keeps it in each row and in the reports' {
        $result = Invoke-Captured { Compare-WaveguideMeasurement part.s2p, part.s2p -MinReturnLoss 1.15 }
        $result.Warnings | Should -BeLike '*-MaxVswr 1.15*'
        $result.Warnings | Should -HaveCount 1
        $result.Output[1].Warnings | Should -BeLike '*-MaxVswr 1.15*'
        foreach ($path in 'lot.html', 'lot.xml') {
            $result.Output | Export-WaveguideReport $path
            Get-Content $path -Raw | Should -Match 'Warning.*-MaxVswr 1.15'
        }
    }

    It 'takes a small return loss that has its unit as meant' {
        (Invoke-Clean { Compare-WaveguideMeasurement part.s2p -MinReturnLoss 1.5dB }).Passed | Should -BeTrue
    }

    It 'tells of a return loss given as a VSWR' {
        (Invoke-Captured { Compare-WaveguideMeasurement part.s2p -MaxVswr 20 }).Warnings | Should -BeLike '*-MinReturnLoss 20dB*'
    }

    It 'names an unreadable file in the report without its folders' {
        Compare-WaveguideMeasurement none.s2p -MaxVswr 1.2 -ErrorAction Ignore | Export-WaveguideReport sent.html
        Get-Content sent.html -Raw | Should -Match 'Not judged: none.s2p: there is no such file'
    }

    It 'gives the noise in the reports' {
        $verdict = Invoke-Clean { Compare-WaveguideMeasurement part.s2p -Run 'WR-90 165mm' -MaxVswr 1.25 }
        foreach ($path in 'noise.html', 'noise.xml') {
            $verdict | Export-WaveguideReport $path
            Get-Content $path -Raw | Should -Match 'Delay noise: .* ps rms'
        }
    }
}
