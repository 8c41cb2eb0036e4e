"""Lay out and draw the views, markers and legend of the ship's centre-of-gravity drawing."""
