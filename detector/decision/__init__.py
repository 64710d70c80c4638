"""One decision from all the evidence: a weighted sum for each candidate, and then the findings of a sentence."""
