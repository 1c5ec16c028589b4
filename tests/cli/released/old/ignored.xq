//n:nte
