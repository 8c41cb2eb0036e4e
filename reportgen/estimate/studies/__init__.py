"""Calculate the optional chapters: uncertainty, load conditions and the weight curve."""
