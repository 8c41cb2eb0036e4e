"""Draw the sketch and the charts. Matplotlib is imported only when a figure is drawn."""
