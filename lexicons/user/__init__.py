"""A user's own lexicon, and the changes that a user makes to any lexicon. Start reading at `recipe`."""
