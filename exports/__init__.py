"""A dictionary as the files of other checkers. Start reading at `targets`."""
