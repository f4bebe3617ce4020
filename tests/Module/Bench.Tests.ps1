BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    Write-Part "$TestDrive/part.s2p" 0.165
    Write-Part "$TestDrive/long.s2p" 10
    Write-Part "$TestDrive/line.s2p" 0.165 -CableNs 3
    Write-Part "$TestDrive/thru.s2p" 0 -CableNs 3
    $delayNs = Get-DelayNs $WidthM['WR-90'] 10 0.165
    Push-Location $TestDrive
}

AfterAll { Pop-Location }

Describe 'In <culture>' -ForEach @{ Culture = 'en-US' }, @{ Culture = 'de-DE' } {
    It 'Get-WaveguideGroupDelay gives a row a point, beside the model' {
        $rows = Invoke-Clean { Get-WaveguideGroupDelay part.s2p -Aperture 3 -Waveguide WR-90 -Length 160 -LengthUnit mm } $Culture
        $rows | Should -HaveCount 41
        $row = $rows[20]
        Assert-Near $row.FrequencyGHz, $row.GroupDelayNs, $row.MagnitudeDb, $row.DeviationNs 10, $delayNs, -0.05, ($delayNs * 5 / 165) 1e-4
    }

    It 'Get-WaveguideGroupDelay feeds Measure-WaveguideGroupDelay through CSV' {
        $fits = Invoke-Clean { Get-WaveguideGroupDelay part.s2p, line.s2p -Aperture 3 | Copy-ThroughCsv | Measure-WaveguideGroupDelay -Start 9.8GHz -Stop 10.2GHz } $Culture
        Assert-Near $fits.CenterDelayNs $delayNs, ($delayNs + 3) 1e-4
    }

    It 'Resolve-WaveguideLength finds the length, and its CSV is a model' {
        Assert-Near (Invoke-Clean { Resolve-WaveguideLength part.s2p, long.s2p -Waveguide WR-90 } $Culture).LengthM 0.165, 10
        $verdict = Invoke-Clean { Resolve-WaveguideLength part.s2p -Waveguide WR-90 | Copy-ThroughCsv | Compare-WaveguideMeasurement -MaxDelayError 0.1ps } $Culture
        $verdict.Passed | Should -BeTrue
    }
}

Describe 'Get-WaveguideGroupDelay' {
    It 'takes an aperture of <aperture>, typed or in a row' -ForEach @(
        @{ Aperture = 5; MHz = 200 }, @{ Aperture = '15%'; MHz = 300 }, @{ Aperture = '400 MHz'; MHz = 400 }, @{ Aperture = '3 points'; MHz = 100 }
    ) {
        Assert-Near (Invoke-Clean { Get-WaveguideGroupDelay part.s2p -Aperture $Aperture })[20].ApertureMHz $MHz
        Assert-Near (Invoke-Clean { @{ Path = 'part.s2p'; Aperture = $Aperture } | Get-WaveguideGroupDelay })[20].ApertureMHz $MHz
    }

    It 'takes 11 points by default' {
        Assert-Near (Invoke-Clean { Get-WaveguideGroupDelay part.s2p })[20].ApertureMHz 500
    }

    It 'takes a band and a parameter, typed or in a row' {
        $given = @{ Path = 'part.s2p'; Start = '10GHz'; Stop = '10.1GHz'; Parameter = 's12' }
        $rows = Invoke-Clean { Get-WaveguideGroupDelay @given; $given | Get-WaveguideGroupDelay }
        Assert-Near $rows.FrequencyGHz 10, 10.05, 10.1, 10, 10.05, 10.1
        $rows.Parameter | Select-Object -Unique | Should -BeExactly 'S12'
    }

    It 'is right for a coarse sweep with a model, and warns without one' {
        Assert-Near (Invoke-Clean { Get-WaveguideGroupDelay long.s2p -Run 'WR-90 10m' -Aperture 3 })[20].GroupDelayNs (Get-DelayNs $WidthM['WR-90'] 10 10) 1e-4
        (Invoke-Captured { Get-WaveguideGroupDelay long.s2p }).Warnings | Should -Not -BeNullOrEmpty
    }

    It 'does not take the size of a file for a length' {
        Assert-Refused { Get-Item part.s2p | Get-WaveguideGroupDelay -Waveguide WR-90 } MissingInput '-Length'
        Assert-Refused { Get-Item part.s2p | Select-Object FullName, Length | Get-WaveguideGroupDelay -Waveguide WR-90 } MissingInput '-Length'
    }

    It 'refuses <what>' -ForEach @(
        @{ What = 'a parameter that the file lacks'; Given = @{ Parameter = 'S31' }; Id = 'ParameterNotMeasured'; Pattern = 'S31' }
        @{ What = 'a parameter that is none'; Given = @{ Parameter = '21' }; Id = 'InvalidInput'; Pattern = 'S21' }
        @{ What = 'an aperture of one point'; Given = @{ Aperture = 1 }; Id = 'InvalidQuantity'; Pattern = '5%' }
        @{ What = 'half a model'; Given = @{ Length = '165mm' }; Id = 'MissingInput'; Pattern = '-Waveguide' }
        @{ What = 'a missing thru'; Given = @{ Reference = 'none.s2p' }; Id = 'FileNotFound'; Pattern = 'none' }
    ) {
        Assert-Refused { Get-WaveguideGroupDelay part.s2p @Given } $Id $Pattern
    }
}

Describe 'Resolve-WaveguideLength' {
    It 'takes the thru as a path, a file, a measurement or a cell' {
        $rows = Invoke-Clean {
            'thru.s2p', (Get-Item thru.s2p), (Import-WaveguideMeasurement thru.s2p) | ForEach-Object { Resolve-WaveguideLength line.s2p -Waveguide WR-90 -Reference $_ }
            @{ File = 'line.s2p'; Waveguide = 'WR-90'; Reference = 'thru.s2p' } | Resolve-WaveguideLength
        }
        Assert-Near $rows.LengthM (@(0.165) * 4)
    }

    It 'fits the width when asked' {
        $rows = Invoke-Clean {
            Import-WaveguideMeasurement part.s2p | Resolve-WaveguideLength -Waveguide (New-Waveguide -Width 22.8mm) -FitWidth
            @{ Path = 'part.s2p'; FitWidth = 'yes' } | Resolve-WaveguideLength -Waveguide (New-Waveguide -Width 22.8mm)
        }
        Assert-Near $rows.WidthMm 22.86, 22.86 1e-5
    }

    It 'warns when the data does not look like the guide' {
        "$((Invoke-Captured { Resolve-WaveguideLength line.s2p -Waveguide WR-90 }).Warnings)" | Should -Match 'WR-90'
    }

    It 'needs a guide' {
        Assert-Refused { Resolve-WaveguideLength part.s2p } MissingInput '-Waveguide'
    }
}
