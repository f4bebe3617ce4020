BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $delayNs = Get-DelayNs $WidthM['WR-15'] 60 (17.5 * 0.3048)
}

Describe 'Piped rows in <culture>' -ForEach @{ Culture = 'en-US' }, @{ Culture = 'de-DE' }, @{ Culture = 'fr-FR' } {
    It 'reads <header>' -ForEach @(
        @{ Header = 'Waveguide;Frequency;Length'; Row = 'WR-15;60GHz;17.5ft' }
        @{ Header = 'WAVEGUIDE ;Frequency (MHz);length_ft'; Row = ' wr15 ;60000;17,5' }
        @{ Header = 'Size;Freq / GHz;Length in inches;Note'; Row = 'WR-15;60,0;210;spare' }
        @{ Header = 'Guide;FrequencyGHz;LengthM'; Row = 'WR-15;60;17.5 ft' }
        @{ Header = 'Waveguide;F [GHz];Length;Unit'; Row = 'WR-15;60;17.5;feet' }
        @{ Header = 'Waveguide;F [GHz];Length;UoM;Run'; Row = 'WR-15;60;17.5;ft;Feed 2' }
    ) {
        Assert-Near (Invoke-Clean { $Header, $Row | ConvertFrom-Csv -Delimiter ';' | Get-WaveguideDispersion } $Culture).GroupDelayNs $delayNs
    }

    It 'reads its own sweep back' {
        $row = Invoke-Clean { Get-WaveguideDispersion WR-15 60GHz 17.5ft -Bandwidth 1.5MHz | Copy-ThroughCsv | Get-WaveguideDispersion } $Culture
        Assert-Near $row.GroupDelayNs, $row.BandwidthMHz $delayNs, 1.5
    }

    It 'reads the catalog back' {
        Assert-Near (Invoke-Clean { Get-Waveguide WR-15 | Copy-ThroughCsv | Get-WaveguideDispersion -Frequency 60GHz -Length 17.5ft } $Culture).GroupDelayNs $delayNs
    }

    It 'keeps a custom guide, even one that is named as a catalog size' {
        $rows = Invoke-Clean {
            'My feed 2', 'WR-15' | ForEach-Object { New-Waveguide -Width 4.25mm -Name $_ } |
                Copy-ThroughCsv | Get-WaveguideDispersion -Frequency 60GHz | Copy-ThroughCsv | Get-WaveguideDispersion
        } $Culture
        $rows.Waveguide | Should -Be 'My feed 2', 'WR-15'
        Assert-Near $rows.GroupDelayNs (@(Get-DelayNs 0.00425 60 1) * 2)
    }
}

Describe 'Bad rows' {
    It 'skips empty rows, refuses blank cells, and goes on' {
        $rows = 'Waveguide,Frequency,Length,Id', 'WR-15,60GHz,,a', ',,,', 'WR-15,,1m,b', 'WR-91,60GHz,1m,c', 'WR-15,60GHz,n/a,d', 'WR-15,60GHz,2m,e' | ConvertFrom-Csv
        $result = Invoke-Captured { $rows | Get-WaveguideDispersion }
        Assert-Near $result.Output.LengthM 2
        $result.Ids | Should -Be 'MissingInput', 'MissingInput', 'UnknownWaveguide', 'InvalidQuantity'
        $result.Errors.TargetObject.Id | Should -Be 'a', 'b', 'c', 'd'
    }

    It 'does not carry a cell over to the next row' {
        $rows = Invoke-Clean { 'Waveguide,Bandwidth', 'WR-15,1GHz', 'WR-15,' | ConvertFrom-Csv | Get-WaveguideDispersion -Frequency 60GHz }
        $rows[0].BandwidthMHz | Should -Be 1000
        $rows[1].BandwidthMHz | Should -BeNull
    }

    It 'lets the command line override a column' {
        Assert-Near (Invoke-Clean { @{ Waveguide = 'WR-15'; Frequency = '55GHz' } | Get-WaveguideDispersion -Frequency 60GHz }).FrequencyGHz 60
    }

    It 'refuses <what>' -ForEach @(
        @{ What = 'a misspelt length'; Cells = @{ Lenght = 2 }; Id = 'MissingInput'; Pattern = 'Lenght' }
        @{ What = 'a length headed by its unit'; Cells = @{ Feet = 2 }; Id = 'MissingInput'; Pattern = 'Feet' }
        @{ What = 'an unknown unit in a header'; Cells = @{ 'Length (rods)' = 2 }; Id = 'InvalidQuantity'; Pattern = 'rods' }
        @{ What = 'an unknown unit in a column'; Cells = @{ Length = 2; Unit = 'fet' }; Id = 'InvalidQuantity'; Pattern = 'fet' }
        @{ What = 'two lengths'; Cells = @{ LengthM = 2; LengthFt = 2 }; Id = 'ConflictingInput'; Pattern = 'twice' }
        @{ What = 'a run beside a guide and a length'; Cells = @{ Length = 2; Run = 'WR-19 5m' }; Id = 'ConflictingInput'; Pattern = 'Run' }
        @{ What = 'a sweep beside a frequency'; Cells = @{ Start = '50GHz'; Stop = '55GHz'; Points = 2 }; Id = 'ConflictingInput'; Pattern = 'Start' }
    ) {
        Assert-Refused { $Cells + @{ Waveguide = 'WR-15'; Frequency = '60GHz' } | Get-WaveguideDispersion } $Id $Pattern
    }

    It 'refuses a length that is not that of the run beside it' {
        Assert-Refused { @{ Run = 'WR-15 5m'; Length = '2m' } | Get-WaveguideDispersion -Frequency 60GHz } ConflictingInput 'not that of its run'
    }

    It 'refuses an object that cannot be read' {
        $row = [pscustomobject] @{ Id = 1 } | Add-Member ScriptProperty Length { throw 'unplugged' } -PassThru
        Assert-Refused { $row | Get-WaveguideDispersion WR-15 60GHz } InvalidInput 'unplugged'
    }

    It 'says how to read a file with another separator, or a title' {
        Assert-Refused { 'Waveguide;Frequency', 'WR-15;60GHz' | ConvertFrom-Csv | Get-WaveguideDispersion } MissingInput "-Delimiter ';'"
        Assert-Refused { 'Site survey', 'Waveguide,Frequency' | ConvertFrom-Csv | Get-WaveguideDispersion } MissingInput 'title'
    }
}

Describe 'Columns that are not read' {
    It 'warns once of <column>' -ForEach @(
        @{ Column = 'Bandwith'; Cell = '1GHz'; Command = { $input | Get-WaveguideDispersion } }
        @{ Column = 'Permittivity'; Cell = '2'; Command = { $input | Get-WaveguideDispersion } }
        @{ Column = 'Material'; Cell = 'Brass'; Command = { $input | New-WaveguideRun } }
        @{ Column = 'TaperTo'; Cell = 'WR-19'; Command = { $input | Get-WaveguideDispersion -Length 2m } }
        @{ Column = 'Width Tol (in)'; Cell = '0.001'; Command = { $input | Measure-WaveguideTolerance -LengthTolerance 1mm } }
        @{ Column = 'Increment_feets'; Cell = '1'; Command = { $input | Resolve-WaveguideSplice -OriginalLength 17ft } }
    ) {
        $rows = "Waveguide,Frequency,Length,$Column", "WR-15,60GHz,21ft,$Cell", "WR-15,60GHz,22ft,$Cell" | ConvertFrom-Csv
        $result = Invoke-Captured { $rows | & $Command }
        $result.Warnings | Should -HaveCount 1
        $result.Warnings[0] | Should -BeLike "*'$Column' is not read*"
    }

    It 'says nothing of columns that are plainly something else' {
        $rows = 'Site,Band,Waveguide,Frequency,Length,Weight,Status,Notes', 'North,V,WR-15,60GHz,17.5ft,3,New,None' | ConvertFrom-Csv
        Assert-Near (Invoke-Clean { $rows | Get-WaveguideDispersion }).GroupDelayNs $delayNs
    }
}
