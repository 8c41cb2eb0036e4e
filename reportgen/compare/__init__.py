"""Works out what changed between design iterations, and why."""
