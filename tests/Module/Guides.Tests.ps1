BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Get-Waveguide' {
    It 'lists the 60 sizes' {
        Invoke-Clean { Get-Waveguide } | Should -HaveCount 60
    }

    It 'finds WR-90 as <_>' -ForEach 'wr90', 'WR 90', 'WG16', 'r-100' {
        $name = $_
        $guide = Invoke-Clean { Get-Waveguide $name }
        $guide.Name | Should -BeExactly 'WR-90'
        Assert-Near $guide.WidthMm, $guide.HeightMm 22.86, 10.16
    }

    It 'keeps the decimal point of a name' {
        (Invoke-Clean { Get-Waveguide WR-15, WR-1.5 } de-DE).Name | Should -Be 'WR-15', 'WR-1.5'
    }

    It 'takes wildcards' {
        (Invoke-Clean { Get-Waveguide 'WR-1[05]' }).Name | Should -Be 'WR-15', 'WR-10'
    }

    It 'finds sizes by a typed or a piped frequency' {
        (Invoke-Clean { Get-Waveguide -Frequency 9GHz }).Name | Should -Contain 'WR-90'
        (Invoke-Clean { '55GHz' | Get-Waveguide }).Name | Should -Be 'WR-19', 'WR-15'
    }

    It 'suggests the nearest name, and goes on' {
        $result = Invoke-Captured { Get-Waveguide WR-91, WR-15 }
        $result.Output.Name | Should -Be 'WR-15'
        $result.Ids | Should -Be 'UnknownWaveguide'
        $result.Errors.TargetObject | Should -Be 'WR-91'
        $result.Errors.CategoryInfo.Category | Should -Be 'ObjectNotFound'
        $result.Errors.Exception.Message | Should -Match 'WR-90'
    }

    It 'refuses a name that fits several sizes' {
        Assert-Refused { Get-Waveguide C } AmbiguousWaveguide 'WR-137'
    }
}

Describe 'New-Waveguide' {
    It 'gives the cutoff of <what>' -ForEach @(
        @{ What = 'a rectangle'; Given = @{ Width = '10mm' }; GHz = 14.9896229 }
        @{ What = 'a filled rectangle'; Given = @{ Width = 10; LengthUnit = 'mm'; Permittivity = 4 }; GHz = 7.49481145 }
        @{ What = 'a circle'; Given = @{ Diameter = '10mm' }; GHz = 1.841184 * 29.9792458 / [math]::PI }
        @{ What = 'TE01 in a circle'; Given = @{ Diameter = '10mm'; Mode = 'te01' }; GHz = 3.831706 * 29.9792458 / [math]::PI }
        @{ What = 'coax'; Given = @{ Cutoff = 0 }; GHz = 0 }
    ) {
        Assert-Near (Invoke-Clean { New-Waveguide @Given }).CutoffGHz $GHz 1e-6
        Assert-Near (Invoke-Clean { $Given | New-Waveguide }).CutoffGHz $GHz 1e-6
    }

    It 'has no loss for a cutoff alone, unless it is given' {
        $rows = Invoke-Clean { (New-Waveguide -Cutoff 4GHz), (New-Waveguide -Cutoff 4GHz -Loss 0.05dB/m) | Get-WaveguideDispersion -Frequency 6GHz -Length 2m }
        $rows[0].LossDb | Should -BeNull
        Assert-Near $rows[1].LossDb 0.1
    }

    It 'refuses <what>, typed or in a row' -ForEach @(
        @{ What = 'two shapes'; Given = @{ Width = '4mm'; Diameter = '3mm' }; Pattern = 'exactly one' }
        @{ What = 'a size and a width'; Given = @{ Waveguide = 'WR-15'; Width = '4mm' }; Pattern = 'exactly one' }
        @{ What = 'a mode of a rectangle'; Given = @{ Width = '4mm'; Mode = 'TE01' }; Pattern = 'Diameter' }
    ) {
        Assert-Refused { New-Waveguide @Given } InvalidWaveguide $Pattern
        Assert-Refused { $Given | New-Waveguide } InvalidWaveguide $Pattern
    }

    It 'reads its own CSV back in <_>' -ForEach 'en-US', 'de-DE' {
        $guides = Invoke-Clean {
            Get-Waveguide WR-15
            New-Waveguide -Width 4.25mm -Name 'Feed (east)' -Roughness 1.5um -WallReactance
            New-Waveguide -Diameter 10mm -Mode TE01
            New-Waveguide -Cutoff 4.5GHz -Loss 0.25
        }
        (Invoke-Clean { $guides | Copy-ThroughCsv | New-Waveguide } $_).Definition | Should -Be $guides.Definition
    }

    It 'gives an exported guide the conductivity of its new material' {
        $row = Get-Waveguide WR-15 | Copy-ThroughCsv
        Assert-Near (Invoke-Clean { $row | New-Waveguide -Material Silver }).ConductivitySPerM 6.17e7
        $row.Material = 'Gold'
        Assert-Near (Invoke-Clean { $row | New-Waveguide }).ConductivitySPerM 4.1e7
    }

    It 'follows an edited width' {
        $row = New-Waveguide -Width 4mm -Name Feed | Copy-ThroughCsv
        $row.WidthMm = '5'
        Assert-Near (Invoke-Clean { $row | New-Waveguide }).CutoffGHz 29.9792458
    }

    It 'lets a switch that is turned off override the row' {
        (Invoke-Clean { @{ Width = '4mm'; WallReactance = 'yes' } | New-Waveguide }).WallReactance | Should -BeTrue
        (Invoke-Clean { @{ Width = '4mm'; WallReactance = 'yes' } | New-Waveguide -WallReactance:$false }).WallReactance | Should -BeFalse
    }
}

Describe 'Tab completion' {
    It 'completes <line> to <text>' -ForEach @(
        @{ Line = 'Get-Waveguide wr9'; Text = 'WR-90' }
        @{ Line = 'Get-WaveguideDispersion wg1'; Text = 'WG16' }
        @{ Line = 'Resolve-WaveguideSplice -SpliceWaveguide WR-1'; Text = 'WR-19' }
        @{ Line = 'New-Waveguide -Material sil'; Text = 'Silver' }
        @{ Line = 'New-WaveguideRun -LengthUnit f'; Text = 'ft' }
        @{ Line = 'Get-WaveguideGroupDelay -Parameter s1'; Text = 'S11' }
    ) {
        $offered = (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText
        $offered | Should -Contain $Text
        $offered | Should -Not -Contain 'WR-28'
    }
}
