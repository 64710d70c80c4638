"""Sources of evidence. Each says, of a candidate in its place, what speaks for it and what for the written word."""
