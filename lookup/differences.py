"""Which letters of a paronym differ from the word."""

from itertools import groupby


def differences(word: str, paronym: str) -> list[tuple[str, bool]]:
    """The paronym in pieces, each with whether it differs. An empty piece stands where letters are left out."""
    ours, theirs = [letter.lower() for letter in word], [letter.lower() for letter in paronym]
    # cost[i][j]: the edits between what is left of the word from i and of the paronym from j.
    cost = [[len(ours) - i + len(theirs) - j for j in range(len(theirs) + 1)] for i in range(len(ours) + 1)]
    for i in reversed(range(len(ours))):
        for j in reversed(range(len(theirs))):
            cost[i][j] = min(cost[i + 1][j + 1] + (ours[i] != theirs[j]), cost[i + 1][j] + 1, cost[i][j + 1] + 1)

    letters = []
    i = j = 0
    while i < len(ours) and j < len(theirs):
        if cost[i][j] == cost[i + 1][j + 1] + (ours[i] != theirs[j]):
            letters.append((paronym[j], ours[i] != theirs[j]))
            i, j = i + 1, j + 1
        elif cost[i][j] == cost[i][j + 1] + 1:
            letters.append((paronym[j], True))
            j += 1
        else:
            letters.append(("", True))
            i += 1
    if i < len(ours) or j < len(theirs):
        letters.append((paronym[j:], True))
    return [("".join(text for text, _ in run), differs) for differs, run in groupby(letters, lambda pair: pair[1])]
