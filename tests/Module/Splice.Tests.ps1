BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $worked = @{ Waveguide = 'WR-15'; Frequency = '60GHz'; OriginalLength = '17ft'; NewLength = '21ft'; SpliceWaveguide = 'WR-19' }
}

Describe 'Resolve-WaveguideSplice in <culture>' -ForEach @{ Culture = 'en-US' }, @{ Culture = 'de-DE' } {
    It 'gives <what>, typed, from a row and from its own CSV' -ForEach @(
        @{ What = 'the worked example'; Change = @{}; Expected = @{ KeptLengthFt = 14.13035745; SpliceLengthM = 2.093867049; DelayChangeNs = 4.290913559; MaxNewLengthM = 12.40424172 } }
        @{ What = 'a shorter run'; Change = @{ NewLength = '15ft'; SpliceWaveguide = 'WR-12' }; Expected = @{ KeptLengthM = 4.261733423 } }
        @{ What = 'stock lengths'; Change = @{ Increment = '1ft' }; Expected = @{ SpliceLengthM = 2.1336; SlopeErrorPercent = -0.4464910805 } }
        @{ What = 'tapers'; Change = @{ TaperLength = '6in' }; Expected = @{ KeptLengthM = 4.190621133 } }
    ) {
        $given = $worked.Clone()
        $Change.Keys | ForEach-Object { $given[$_] = $Change[$_] }
        $rows = Invoke-Clean {
            Resolve-WaveguideSplice @given
            $given | Resolve-WaveguideSplice
            Resolve-WaveguideSplice @given | Copy-ThroughCsv | Resolve-WaveguideSplice
        } $Culture
        foreach ($name in $Expected.Keys) { Assert-Near $rows.$name (@($Expected[$name]) * 3) 1e-6 }
    }

    It 'takes a target slope in place of the original length' {
        $row = Invoke-Clean { Resolve-WaveguideSplice WR-15 60GHz -NewLength 21ft -TargetSlope '-0.304952252ns/GHz' | Copy-ThroughCsv | Resolve-WaveguideSplice } $Culture
        Assert-Near $row.KeptLengthM 4.306932951 1e-6
    }

    It 'matches curvature with two sizes' {
        $row = Invoke-Clean { Resolve-WaveguideSplice WR-15 60GHz 17ft 21ft -SpliceWaveguide WR-19, WR-12 -MatchCurvature | Copy-ThroughCsv | Resolve-WaveguideSplice } $Culture
        Assert-Near $row.KeptLengthM, $row.SpliceLengthM, $row.SecondSpliceLengthM 3.691855061, 2.568333314, 0.1406116247 1e-5
    }

    It 'keeps a named custom guide through CSV' {
        $row = Invoke-Clean {
            Resolve-WaveguideSplice WR-15 60GHz 17ft 21ft -SpliceWaveguide (New-Waveguide -Width 0.188in -Name 'Big one') | Copy-ThroughCsv | Resolve-WaveguideSplice
        } $Culture
        $row.SpliceWaveguide | Should -Be 'Big one'
        Assert-Near $row.KeptLengthM 4.306932951
    }
}

Describe 'Resolve-WaveguideSplice' {
    It 'takes a piped range of lengths, or a piped size' {
        $rows = Invoke-Clean { 18..21 | Resolve-WaveguideSplice WR-15 60GHz 17 -SpliceWaveguide WR-19 -LengthUnit ft }
        Assert-Near $rows[0, 3].KeptLengthM 4.962933238, 4.306932951
        Assert-Near (Invoke-Clean { 'WR-15' | Resolve-WaveguideSplice -Frequency 60GHz -OriginalLength 17ft -NewLength 21ft }).KeptLengthM 4.306932951
    }

    It 'searches only sizes that are single-mode' {
        (Invoke-Clean { Resolve-WaveguideSplice WR-15 60GHz 17ft 21ft }).SpliceWaveguide | Should -Be 'WR-19'
    }

    It 'gives a named size that is overmoded its rows, and one warning' {
        $result = Invoke-Captured { Resolve-WaveguideSplice WR-15 60GHz 17ft 20ft, 21ft -SpliceWaveguide WR-22 }
        $result.Output.Status | Should -Be 'Overmoded', 'Overmoded'
        $result.Warnings | Should -HaveCount 1
    }

    It 'gives the residual over a band, and warns when mismatch outweighs the gain' {
        $result = Invoke-Captured { Resolve-WaveguideSplice @worked -Bandwidth 1GHz -TransitionVswr 1.5 }
        Assert-Near $result.Output.ResidualNs, $result.Output.UncompensatedResidualNs 0.0001389112378, 0.0717889867 0.005
        $result.Output.MismatchRippleNs | Should -BeGreaterThan 0.072
        "$($result.Warnings)" | Should -Match 'ripple'
    }

    It 'gives the reachable range in the typed unit, and goes on' {
        $result = Invoke-Captured { '42ft', '21ft' | Resolve-WaveguideSplice WR-15 60GHz 17ft -SpliceWaveguide WR-19 }
        Assert-Near $result.Output.NewLengthM 6.4008
        $result.Ids | Should -Be 'SpliceOutOfReach'
        $result.Errors.TargetObject | Should -Be '42ft'
        $result.Errors.Exception.Message | Should -Match '40\.70 ft'
    }

    It 'refuses <what>' -ForEach @(
        @{ What = 'a misspelt size, and does not search'; Id = 'UnknownWaveguide'; Pattern = 'WR-91'; Command = { Resolve-WaveguideSplice WR-15 60GHz 17ft 21ft -SpliceWaveguide WR-91 } }
        @{ What = 'a length and a slope'; Id = 'ConflictingInput'; Pattern = '-TargetSlope'; Command = { Resolve-WaveguideSplice @worked -TargetSlope '-0.3ns/GHz' } }
        @{ What = 'a slope with no unit'; Id = 'InvalidQuantity'; Pattern = 'ns/GHz'; Command = { Resolve-WaveguideSplice WR-15 60GHz -NewLength 21ft -TargetSlope -0.3 } }
        @{ What = 'no new length'; Id = 'MissingInput'; Pattern = '-NewLength'; Command = { Resolve-WaveguideSplice WR-15 60GHz 17ft } }
        @{ What = 'a blank new length'; Id = 'MissingInput'; Pattern = 'blank'; Command = { @{ NewLength = ''; Length = '20ft' } | Resolve-WaveguideSplice WR-15 60GHz 17ft } }
        @{ What = 'a bare 60'; Id = 'BelowCutoff'; Pattern = '60GHz'; Command = { Resolve-WaveguideSplice WR-15 60 17ft 21ft } }
    ) {
        Assert-Refused $Command $Id $Pattern
    }
}
