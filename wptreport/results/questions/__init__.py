"""What can be asked of any analysis: simulation, solving and sensitivity. None of it knows a kind."""
