BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $channel = @{ Frequency = '60GHz'; Bandwidth = '1GHz' }
    $job = @{ Waveguide = 'WR-15'; OriginalLength = '17ft'; NewLength = '21ft' } + $channel
    $tapered = 'WR-15 to WR-19 13mm, WR-19 2.094m, WR-19 to WR-15 13mm'
}

Describe 'Measure-WaveguideMismatch' {
    It 'agrees with mode matching' {
        $result = Invoke-Clean { Measure-WaveguideMismatch $tapered 60GHz 1GHz }
        Assert-Near $result.ReturnLossDb 47.33 0.015
        Assert-Near $result.RippleNs 0.0001425 0.15
        $reflection = [math]::Pow(10, - $result.ReturnLossDb / 20)
        Assert-Near $result.Vswr ((1 + $reflection) / (1 - $reflection))
    }

    It 'gives no figures, and one warning, for butt joints' {
        $result = Invoke-Captured { Measure-WaveguideMismatch 'WR-15 1m, WR-19 1m' 58GHz, 60GHz 1GHz }
        $result.Warnings | Should -HaveCount 1
        $result.Warnings | Should -Match 'butt joint.*taper'
        $result.Output | Should -HaveCount 2
        $result.Output | ForEach-Object { $_.ReturnLossDb, $_.Vswr, $_.RippleNs -ne $null } | Should -BeNullOrEmpty
    }

    It 'has no ripple without a bandwidth, and goes on after a frequency that is cut off' {
        $result = Invoke-Captured { Measure-WaveguideMismatch -Waveguide WR-15 -Length 1m -Frequency 30GHz, 60GHz }
        $result.Ids | Should -Be 'BelowCutoff'
        $result.Output.Vswr | Should -Be 1
        $result.Output.RippleNs | Should -BeNullOrEmpty
    }

    It 'gives for a piped design what its row says' {
        $design = Invoke-Clean { Resolve-WaveguideSplice @job -TaperLength 1in }
        $result = Invoke-Clean { $design | Copy-ThroughCsv | Measure-WaveguideMismatch } de-DE
        Assert-Near $design.ReturnLossDb 52 0.01
        Assert-Near $result.ReturnLossDb, $result.RippleNs $design.ReturnLossDb, $design.TaperRippleNs 1e-6
    }
}

Describe 'A splice with transitions' {
    It 'warns once of butt joints, however many designs there are' {
        $result = Invoke-Captured { 18..22 | Resolve-WaveguideSplice WR-15 -OriginalLength 17 -LengthUnit ft @channel }
        $result.Output | Should -HaveCount 5
        $result.Warnings | Should -HaveCount 1
        $result.Warnings | Should -Match 'butt joints.*-MinReturnLoss'
    }

    It 'chooses a taper, which a saved row keeps' {
        $design = Invoke-Clean { Resolve-WaveguideSplice @job -MinReturnLoss 50dB }
        $design.ReturnLossDb | Should -BeGreaterOrEqual 50
        $again = Invoke-Clean { $design | Copy-ThroughCsv | Resolve-WaveguideSplice }
        Assert-Near $again.TaperLengthM, $again.SpliceLengthM $design.TaperLengthM, $design.SpliceLengthM
        ($design | Resolve-WaveguideSplice -MinReturnLoss 60dB).ReturnLossDb | Should -BeGreaterOrEqual 60
    }

    It 'takes a taper length or a return loss' {
        Assert-Refused { Resolve-WaveguideSplice @job -MinReturnLoss 50dB -TaperLength 1in } ConflictingInput '-TaperLength or -MinReturnLoss'
    }

    It 'is drawn with its transitions and their ripple' {
        Resolve-WaveguideSplice @job -TaperLength 1in -Increment 1in | Export-WaveguideReport "$TestDrive/splice.html"
        $words = (Get-Content -Raw "$TestDrive/splice.html") -replace '(?s)<svg.*?</svg>' -replace '<[^>]+>', ' ' -replace '\s+', ' '
        $text = [Net.WebUtility]::HtmlDecode($words)
        $text | Should -Match 'leaves 14 ft 1 in\. Add 6 ft 9 in of WR-19 and 2 tapers of 1 in'
        $text | Should -Match "WR-15 to WR-19 Taper Item 2 New 14 ft 1 in 5\d\.\d dB.*with the tapers' ripple"
        $text | Should -Not -Match '\d\.\d{7}'
    }
}

Describe 'Export-WaveguideTouchstone -Mismatch' {
    It 'writes the network that is measured' {
        Export-WaveguideTouchstone "$TestDrive/tapers.s2p" -Run $tapered -Start 59.5GHz -Stop 60.5GHz -Points 601 -Mismatch -WarningAction Ignore
        $worst = Get-Content "$TestDrive/tapers.s2p" | Where-Object { $_ -match '^\d' } | ForEach-Object {
            $cells = [double[]] $_.Split(' ')
            [math]::Sqrt($cells[1] * $cells[1] + $cells[2] * $cells[2])
        } | Measure-Object -Maximum
        Assert-Near (-20 * [math]::Log10($worst.Maximum)) (Measure-WaveguideMismatch $tapered @channel).ReturnLossDb 0.002
    }

    It 'refuses a butt joint, and leaves no file' {
        Assert-Refused { Export-WaveguideTouchstone "$TestDrive/butt.s2p" -Run 'WR-15 1m, WR-19 1m' -Points 11 -Mismatch } InvalidRun 'taper'
        "$TestDrive/butt.s2p" | Should -Not -Exist
    }
}
