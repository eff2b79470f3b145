"""`make bench`: speed and memory, as ratios in one run."""
