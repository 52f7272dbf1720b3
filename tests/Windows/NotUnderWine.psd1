@{ Tests = @() }
