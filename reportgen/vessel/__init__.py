"""Read and validate input files, keeping line numbers."""
