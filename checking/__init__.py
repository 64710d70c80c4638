"""A run over many files: their settings, the walk that finds them, and the jobs that check them."""
