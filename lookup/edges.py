"""Tables of edges, a row for each entry."""

import zlib
from collections.abc import Callable, Sequence
from itertools import accumulate

from .container import Container
from .format import ROWS_PER_BLOCK, TAG_BITS, TAG_MASK

Rows = Callable[[int], Sequence[int]]


def open_rows(container: Container, table: str) -> Rows:
    """The function from an entry to its edges. Plain rows are ranked; deflated ones are in the order of entries."""
    if f"{table}.edges" in container:
        edges, starts = container.section(f"{table}.edges", "I"), container.section(f"{table}.starts", "I")
        return lambda entry: edges[starts[entry] : starts[entry + 1]]

    blocks, block_starts = container.section(f"{table}.blocks"), container.section(f"{table}.block_starts", "I")

    def deflated_row(entry: int) -> Sequence[int]:
        block, row = divmod(entry, ROWS_PER_BLOCK)
        numbers = inflate(blocks[block_starts[block] : block_starts[block + 1]])
        start = ROWS_PER_BLOCK + sum(numbers[:row])
        steps = numbers[start : start + numbers[row]]
        targets = accumulate(step >> TAG_BITS for step in steps)
        return [target << TAG_BITS | step & TAG_MASK for target, step in zip(targets, steps, strict=True)]

    return deflated_row


def inflate(block: memoryview) -> memoryview:
    """A block's numbers: the length of each row, then edges that count their entry from the one before.

    The first bytes of all the numbers are stored together, then the second and so on, which deflates better.
    """
    planes = zlib.decompress(block, -zlib.MAX_WBITS)
    count = len(planes) // 4
    numbers = bytearray(len(planes))
    for plane in range(4):
        numbers[plane::4] = planes[plane * count : (plane + 1) * count]
    return memoryview(numbers).cast("I")
