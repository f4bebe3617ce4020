BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $link = "$PSScriptRoot/../../module/WaveguideDelay/samples/link"

    # An IF sweep with 20 dB of gain. At d MHz from 70 MHz, its delay is 500 + A d + P d^2 ns, and its level rises by 0.01 d dB.
    function Write-IfSweep([string] $Path, [double] $A, [double] $P) {
        $lines = foreach ($step in -180..180) {
            $d = $step / 10
            $degrees = -0.36 * (500 * $d + $A * $d * $d / 2 + $P * $d * $d * $d / 3) % 360
            "$(70 + $d) -30 0 $(20 + 0.01 * $d) $degrees $(20 + 0.01 * $d) $degrees -30 0"
        }
        Set-Content -LiteralPath $Path -Value (@('# MHz S DB R 50') + $lines)
        $Path
    }

    $sweep = Write-IfSweep "$TestDrive/if.s2p" 0.1 0.01
    $equalizer = Write-IfSweep "$TestDrive/equalizer.s2p" -0.1 0
    $terms = @{ MaxLinearDelay = '0.2ns/MHz'; MaxParabolicDelay = '0.02ns/MHz2'; MaxRipple = '1ns'; MaxDelayVariation = '6ns' }
}

Describe 'Limits on a channel' {
    It 'judge an IF sweep with gain, and no model' {
        $row = Invoke-Clean { Compare-WaveguideMeasurement $sweep @terms -MaxLossVariation 0.5dB }
        $row.Passed | Should -BeTrue

        # The delay is 5.04 ns up at 18 MHz, and 0.25 ns down at -5 MHz.
        Assert-Near $row.LinearDelayNsPerMHz, $row.ParabolicDelayNsPerMHz2, $row.DelayVariationNs, $row.LossVariationDb, $row.RippleNs 0.1, 0.01, 5.29, 0.36, 0 1e-4
    }

    It 'judge a saved delay, but not its phase' {
        $rows = -18..18 | ForEach-Object { "$(70 + $_),$(0.1 * $_ + 0.01 * $_ * $_)" }
        Set-Content "$TestDrive/saved.csv" (@('Frequency (MHz),S21 Group delay (ns)') + $rows)
        $row = Invoke-Clean { Compare-WaveguideMeasurement "$TestDrive/saved.csv" @terms -MaxPhaseDeviation 90deg }
        Assert-Near $row.LinearDelayNsPerMHz, $row.DelayVariationNs 0.1, 5.29
        $row.Failures | Should -Match '^Phase deviation has no data[^.]+no phase\.$'
    }

    It 'are headed by their windows in a report, where one quantity has several' {
        Set-Content "$TestDrive/windows.csv" 'Quantity,Upper,Window', 'PhaseDeviation,0.2rad,2MHz', 'PhaseDeviation,0.4rad,18MHz'
        Compare-WaveguideMeasurement $sweep -LimitPath "$TestDrive/windows.csv" | Export-WaveguideReport "$TestDrive/windows.html"
        Get-Content "$TestDrive/windows.html" -Raw | Should -Match 'limit by window'
    }

    It 'name the worst window, in <How>' -ForEach @(
        @{ How = 'a parameter'; Given = @{ MaxLinearDelay = '0.2ns/MHz'; Window = '18MHz' } }
        @{ How = 'a limit file'; Lines = 'Quantity,Upper,Window (MHz)', 'LinearDelay,+/-0.2ns/MHz,18' }
        @{ How = 'a parameter beside a limit file'; Given = @{ Window = '18MHz' }; Lines = 'Quantity,Upper', 'LinearDelay,+/-0.2ns/MHz' }
    ) {
        $arguments = @{} + $(if ($_.Given) { $_.Given } else { @{} })
        if ($_.Lines) {
            $arguments.LimitPath = "$TestDrive/window.csv"
            Set-Content $arguments.LimitPath $_.Lines
        }
        $row = Invoke-Clean { Compare-WaveguideMeasurement $sweep @arguments }
        Assert-Near $row.LinearDelayNsPerMHz 0.28 1e-4
        $row.Failures | Should -Match 'from 70 MHz to 88 MHz.*in any 18 MHz'
    }

    It 'refuse a window on a quantity that takes none, and warn of one that has no effect' {
        Set-Content "$TestDrive/wrong.csv" 'Quantity,Upper,Window', 'RelativeDelay,2ns,36MHz'
        (Invoke-Captured { Compare-WaveguideMeasurement $sweep -LimitPath "$TestDrive/wrong.csv" }).Errors | Should -Match 'line 2.*takes no window'
        (Invoke-Captured { Compare-WaveguideMeasurement $sweep -MinReturnLoss 20dB -Window 9MHz }).Warnings -match 'Window has no effect' | Should -HaveCount 1
    }

    It 'leave a Window or an Equalizer column that means something else unread' {
        $result = Invoke-Captured { [pscustomobject] @{ Path = $sweep; Window = 'mica'; Equalizer = 'yes' } | Compare-WaveguideMeasurement @terms }
        $result.Warnings | Should -HaveCount 2
        Assert-Near $result.Output.LinearDelayNsPerMHz 0.1 1e-4
    }

    It 'give statistics against a windowed limit, also through CSV' {
        $lot = 0.1, 0.12, 0.14 | ForEach-Object { Write-IfSweep "$TestDrive/lot-$_.s2p" $_ 0 }
        $row = Invoke-Clean { Compare-WaveguideMeasurement $lot -MaxDelayVariation 2ns -Window 10MHz | Copy-ThroughCsv | Measure-WaveguideLot } de-DE
        Assert-Near $row.Mean, $row.Ppk 1.2, (0.8 / 0.6) 1e-4
    }

    It 'say how they were taken, and are taken alike when <What> is judged again' -ForEach @(
        @{ What = 'a row'; Given = @{}; Method = 'fitted response'; Drop = 'Nothing' }
        @{ What = 'a row with a chosen aperture'; Given = @{ Aperture = 11 }; Method = 'chosen aperture'; Drop = 'Nothing' }
        @{ What = 'a row of release 1.2'; Given = @{}; Method = 'fitted response'; Drop = 'ShapeMethod' }
    ) {
        $first = Invoke-Clean { Compare-WaveguideMeasurement $sweep -MaxRipple 1ns @Given }
        $again = Invoke-Clean { $first | Copy-ThroughCsv | Select-Object * -ExcludeProperty $Drop | Compare-WaveguideMeasurement -MaxRipple 1ns }
        $first.ShapeMethod, $again.ShapeMethod, $again.Aperture | Should -Be $Method, $Method, '11 points'
        $again | Export-WaveguideReport "$TestDrive/method.html"
        Get-Content "$TestDrive/method.html" -Raw | Should -Match "from the $Method"
    }

    It 'leave the shortened parameters to the errors' {
        Write-Part "$TestDrive/part.s2p" 0.165
        $row = Compare-WaveguideMeasurement "$TestDrive/part.s2p" -W WR-90 -Length 165mm -MaxDelay 1ns -MaxPhase 5deg -MaxLinear 1ns/MHz -MaxParabolic 1ns/MHz2
        $row.Limits -split '; ' -replace ' .*' | Should -Be 'DelayError', 'PhaseError', 'LinearError', 'ParabolicError'
    }
}

Describe 'A part behind an equalizer' {
    It 'has the delay and the level of both' {
        $centre = Invoke-Clean { Get-WaveguideGroupDelay $sweep -Equalizer $equalizer -Aperture 3 } | Select-Object -Index 180
        Assert-Near $centre.GroupDelayNs, $centre.MagnitudeDb 1000, 40 1e-6
    }

    It 'is judged behind it again when its verdict is piped back, and the report names it' {
        $first = Invoke-Clean { Compare-WaveguideMeasurement $sweep -Equalizer $equalizer @terms }
        $again = Invoke-Clean { $first | Copy-ThroughCsv | Compare-WaveguideMeasurement -MaxDelayVariation 4ns }
        Assert-Near $first.LinearDelayNsPerMHz, $again.DelayVariationNs 0, 3.24 1e-4
        $again | Export-WaveguideReport "$TestDrive/equalized.html"
        Get-Content "$TestDrive/equalized.html" -Raw | Should -Match (Get-FileHash $equalizer).Hash
    }
}

Describe 'The link of the manual' {
    BeforeAll {
        $band = @{ Start = '6139MHz'; Stop = '6211MHz' }
        $spec = @{ Equalizer = "$link/equalizer.s2p"; LimitPath = "$link/mask.csv" }
        $job = @{
            Waveguide = 'WR-137'; NewLength = '80m'; SpliceWaveguide = 'WR-159'; TaperLength = '150mm'; LoadVswr = 1.25
            Frequency = '6175MHz'; Bandwidth = '72MHz'; Equalizer = $spec.Equalizer; WarningAction = 'Ignore'
        }
    }

    It 'fails on its slope with no splice' {
        $row = Invoke-Clean { Export-WaveguideTouchstone "$TestDrive/plain.s2p" -Run 'WR-137 80m' @band -PassThru | Compare-WaveguideMeasurement @spec }
        $row.Failures | Should -Match '^Linear delay is -0.015\d* ns/MHz from .* in any 36 MHz\.$'
    }

    It 'with a source VSWR of <Vswr>, passes: <Passed>' -ForEach @(@{ Vswr = 1.3; Passed = $false }, @{ Vswr = 1.05; Passed = $true }) {
        $design = Resolve-WaveguideSplice @job -SourceVswr $Vswr
        $row = Invoke-Clean { $design | Export-WaveguideTouchstone "$TestDrive/design.s2p" @band -PassThru | Compare-WaveguideMeasurement @spec }
        $row.Passed | Should -Be $Passed
        Assert-Near $row.RippleNs $design.EndRippleNs 0.05
    }

    It 'passes as built, and its report has the mask and the worst window' {
        $row = Invoke-Clean { Compare-WaveguideMeasurement "$link/built.s2p" @spec }
        $row.Passed | Should -BeTrue
        $row | Export-WaveguideReport "$TestDrive/link.html"
        Get-Content "$TestDrive/link.html" -Raw | Should -Match '(?s)Relative delay.{1,300}limit.{1,300}worst window of ripple'
    }
}

Describe 'The table of a chirp' {
    It 'has the compressed width and what was assumed, and no Gaussian pulse' {
        $table = Measure-WaveguideDistortion 'WR-90 1mm' 10GHz -ChirpBandwidth 100MHz -Weighting Hamming -PulseWidth 777ns | Out-String
        $table | Should -Match '(?s)Compressed.* 13\.0\d? +-42\.7 .*no equalizer.*Hamming'
        $table | Should -Not -Match '777'
    }
}

# 60 m of WR-137 has a delay of 279 ns and loses 3.7 dB, so VSWRs of 1.3 and 1.25 ripple it by 4 t G1 G2 x 0.43 = 7 ns, every 1.8 MHz.
Describe 'An echo that a sweep of <Points> points follows, but reads low' -ForEach @{ Points = 101 }, @{ Points = 161 } {
    BeforeAll {
        $sweep = Export-WaveguideTouchstone "$TestDrive/echo.s2p" -Run 'WR-137 60m' -Start 6139MHz -Stop 6211MHz -Points $Points -SourceVswr 1.3 -LoadVswr 1.25 -PassThru 3> $null
    }

    It 'gets a warning where it passes a limit that the true ripple breaks' {
        $verdict = $sweep | Compare-WaveguideMeasurement -Run 'WR-137 60m' -MaxRipple 6.5ns -Aperture 2 3> $null
        $verdict.Passed | Should -BeTrue
        $verdict.Warnings | Should -BeLike '*too coarse to see the ripple of an echo*'
    }

    It 'gets none where the true ripple passes too' {
        ($sweep | Compare-WaveguideMeasurement -Run 'WR-137 60m' -MaxRipple 9ns -Aperture 2).Warnings | Should -BeNullOrEmpty
    }
}

Describe 'A golden part on a wider sweep than the equalizer' {
    It 'gives the error of its extra centimetre, as the equalizer need cover only the part' {
        $part = Export-WaveguideTouchstone "$TestDrive/part.s2p" -Run 'WR-137 60m' -Start 6125MHz -Stop 6225MHz -Points 401 -PassThru
        $golden = Export-WaveguideTouchstone "$TestDrive/golden.s2p" -Run 'WR-137 60.01m' -Start 6100MHz -Stop 6250MHz -Points 701 -PassThru
        $verdict = Invoke-Clean { $part | Compare-WaveguideMeasurement -Golden $golden -Equalizer "$link/equalizer.s2p" -MaxDelayError 1ns }
        Assert-Near $verdict.DelayErrorNs (-(Get-DelayNs 0.0348488 6.125 0.01)) -Tolerance 0.002
    }
}
