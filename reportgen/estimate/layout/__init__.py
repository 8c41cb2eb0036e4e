"""Turn the vessel's data into named quantities, each a number or a formula that uses others."""
