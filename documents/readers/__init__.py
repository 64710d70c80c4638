"""A module for each type of document.

Each has `read(page, prose, type)`, which adds the paragraphs, comments and faults of an Excerpt to a ProseBuilder. The
reader of an archive or a PDF has `read_archive(path)` instead. A reader takes linear time on any input, never
recurses without a bound, and never raises for a malformed text.
"""
