"""What each step of a reading costs, in the units of the affixes' costs. The cheapest reading of a word wins."""

# Affixes
STACKING = 1.0
"""An affix on top of another one, when no word of the lexicon vouches for the step between."""
CONVERSION = 1.2
"""A suffix of another part of speech."""
DEAREST_CHAIN = 8.5
PREFIX_ON_WORD = -0.4
"""A prefix that leaves a word of the same part of speech."""
PREFIX_ON_COMMON_WORD = -0.12
"""The same, for each Zipf step of that word: под-лить, not по-длить."""

# Known stems. The tables are by the stem's length.
LISTED = -2.0
LISTED_IN_CONTEXT = -2.5
ATTESTED = -1.0
"""A derived stem that the lexicon has as a word."""
INHERITED = 0.3
"""The share of a reading's cost that passes to the words derived from it."""
SHORTNESS = {1: 9.0, 2: 6.5, 3: 2.5, 4: 1.0, 5: 0.4}
"""A short stem turns up inside unrelated words."""
DOUBT = {1: 2.0, 2: 2.0, 3: 1.8, 4: 1.5, 5: 1.0, 6: 0.5}
"""For each Zipf step by which a word is commoner than the stem that it is to come from: *mother*, *moth*."""
LEAST_DOUBT = 0.2
CLASH = {1: 5.0, 2: 5.0, 3: 3.5, 4: 2.0, 5: 0.5}
"""A learned affix next to a stem that is not known to be learned."""
LISTED_CLASH = 2.0
"""More, when the stem is known to be native."""
TAKEN = 0.8
"""An alternation that gives another stem's own spelling: *massive* is from *mass*, not *masse*."""

# New roots
NEW_ROOT = 3.0
NEW_LETTER = 0.4
SHORT_NEW_ROOT = 2.0
"""For each letter that a new root with affixes lacks of the inventory's `shortest_bound_root`."""
SHARED_ROOT = -1.3
"""For each other suffix that the lexicon adds to it, up to `MOST_SHARED`."""
MOST_SHARED = 3
BARE = 1.5
"""No suffix, in a part of speech that nearly always has one."""
OPEN_ROOT = 1.5
"""A vowel before a suffix, which is likelier to be a part of that suffix."""
PREFIX_ON_NEW_ROOT = 1.0

# Compounds
COMPOUND = 4.5
CHEAPEST_PART = -0.7

# Thresholds
SURE = 2.0
"""A reading so cheap needs no search for a compound or a new root."""
PLAUSIBLE = 5.0
"""A reading so cheap does not yield to a longer root for the sake of that root's suffixes."""
