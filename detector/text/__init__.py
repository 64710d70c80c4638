"""From a text as given to sentences of tokens that remember their place in it."""
