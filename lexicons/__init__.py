"""Read word lists and lexicons into entries, with the facts of each language."""
