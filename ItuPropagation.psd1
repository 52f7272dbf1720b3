@{
    RootModule           = 'bin/ItuPropagation.dll'
    ModuleVersion        = '1.1.0'
    GUID                 = '71afa906-2218-4690-b500-8fe7f8858768'
    Author               = 'The ItuPropagation contributors'
    Copyright            = '(c) 2026 The ItuPropagation contributors. MIT licence.'
    Description          = 'Radio propagation by ITU-R methods: HF sky wave, ground wave, LF/MF fading, troposcatter and frequency planning.'
    PowerShellVersion    = '7.6'
    CompatiblePSEditions = @('Core')
    FormatsToProcess     = @('bin/ItuPropagation.Format.ps1xml')
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        # HF sky wave
        'Get-HfMuf'
        'Get-SkywaveFieldStrength'
        'Get-SkywaveMode'
        'Get-HfReliability'
        'Get-HfLuf'
        'Get-HfCoverage'
        'Get-RadioNoise'
        'Get-IonosphereParameter'

        # The ionosphere of the day
        'Import-IonosondeData'
        'Get-SpaceWeather'
        'Update-SpaceWeather'
        'Get-SporadicE'

        # ITU's data
        'Get-ItuData'
        'Install-ItuData'

        # Ground wave
        'Get-GroundwaveField'
        'Get-GroundwaveRange'
        'Get-GroundwaveCoverage'
        'Get-GroundType'
        'Measure-GroundConductivity'
        'Measure-RadiatedPower'
        'Measure-LocalMean'

        # LF and MF
        'Get-FadeDurationDistribution'
        'Get-FadeRate'
        'Get-SignalVariability'
        'Get-NightSkywaveField'
        'Get-CompositeField'
        'Get-MultipathProfile'
        'Get-NightFadingZone'
        'Measure-DelaySpread'

        # LF and MF planning
        'New-MfAntenna'
        'Get-MfAntennaField'
        'Import-MfStation'
        'Get-MfInterference'
        'Get-MfCoverage'
        'Find-MfFrequency'

        # Trans-horizon links
        'Get-TroposcatterLoss'
        'Get-TroposcatterLinkBudget'
        'Get-TroposcatterDiversity'
        'Get-TranshorizonLoss'
        'Get-PathGeometry'
        'Get-RadioClimate'
        'Import-TerrainProfile'

        # Places
        'Get-RadioPlace'

        # Tables and sunspot numbers
        'Import-PropagationCase'
        'Export-PropagationResult'
        'Get-SunspotNumber'
        'Update-SunspotData'

        # Antennas and other programs' jobs
        'New-HfAntenna'
        'Import-HfAntenna'
        'Get-HfAntennaGain'
        'Invoke-IturHfPropJob'
        'Import-VoacapDeck'

        # Charts
        'Export-PropagationChart'
        'Export-PropagationGeoJson'
        'Show-HfPrediction'

        # Nets
        'Get-HfNetLink'
        'Get-RadioRoute'
        'Find-HfFrequency'
        'Find-HfChannelSet'
        'Get-HfInterference'
        'Get-HfProtectionRatio'
        'New-HfFrequencyPlan'
        'Test-HfFrequencyPlan'
        'Export-HfNetCard'

        # Broadcasting
        'Import-HfSchedule'
        'Export-HfSchedule'
        'Get-HfServiceCoverage'
        'Get-HfCollision'
        'Optimize-HfSchedule'

        # Validation
        'Test-PropagationModel'
        'Invoke-PropagationValidation'
        'Assert-PropagationValue'
        'Measure-PredictionError'
    )
    PrivateData          = @{
        PSData = @{
            Tags = @('ITU-R', 'Radio', 'Propagation', 'HF', 'PSEdition_Core', 'Windows', 'Linux', 'MacOS')
        }
    }
}
