"""The processes that check texts for one server worker.

Checking is Python that holds the interpreter's lock, so in a thread it would slow every lookup many times over, and a
thread that is stuck cannot be stopped. Two processes stand ready. A third is started when a check has to wait, and long
texts never take more than two, so a short one always gets through.

A process that has checked holds its models. So the one that worked last gets the next text, and the others are replaced
once they have been idle for a while.
"""

import asyncio
import sys
import time
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from typing import Literal, NamedTuple

from .checker import Checker
from .checking import Job, Outcome
from .refusal import STOPPING, Refusal
from .settings import MAX_PENDING_CHECKS, Settings

READY_PROCESSES = 2
MOST_PROCESSES = 3
SHORT_TEXT = 5_000
"""In characters."""

# In seconds.
_WAIT_BEFORE_ANOTHER_PROCESS = 1
_IDLE_AT_MOST = 120
_PAUSE_AFTER_FAILED_START = 10
_ROUND = 0.25

_FULL = f"{MAX_PENDING_CHECKS} texts are waiting to be checked. Try again in a moment."
_CANNOT_START = "A checking process cannot start. See the server's log."


class Health(NamedTuple):
    status: Literal["ok", "degraded", "unavailable"]
    detail: str | None = None


@dataclass(eq=False)
class _Ticket:
    job: Job
    reply: asyncio.Future[Outcome | Refusal]
    arrival: float = field(default_factory=time.monotonic)
    was_tried: bool = False

    @property
    def is_long(self) -> bool:
        return self.job.upload is not None or len(self.job.text) > SHORT_TEXT

    def answer(self, reply: Outcome | Refusal) -> None:
        if not self.reply.done():
            self.reply.set_result(reply)


class Checkers:
    """Used from the event loop alone. `look_after` must be running."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._threads = ThreadPoolExecutor(MOST_PROCESSES)
        self._waiting: list[_Ticket] = []
        self._busy: dict[Checker, _Ticket] = {}
        self._idle = [Checker(settings) for _ in range(READY_PROCESSES)]
        self._failed_start: float | None = None
        while any(checker.is_alive and not checker.has_started for checker in self._idle):
            time.sleep(0.01)

    async def run(self, job: Job, departure: Callable[[], Awaitable[None]]) -> Outcome:
        """Check a text, unless `departure()` ends first: editors drop a request at the next keystroke."""
        if self._is_full:
            raise Refusal(_FULL, 429)
        ticket = _Ticket(job, asyncio.get_running_loop().create_future())
        leaving = asyncio.ensure_future(departure())
        leaving.add_done_callback(lambda _: ticket.answer(Refusal("The request broke off. Send it again.")))
        self._waiting.append(ticket)
        try:
            self._hand_out()
            reply = await ticket.reply
        finally:
            leaving.cancel()
            self._withdraw(ticket)
        if isinstance(reply, Refusal):
            raise reply
        return reply

    def health(self) -> Health:
        """Tell whether a check that came now would be done."""
        if self._is_full:
            return Health("unavailable", _FULL)
        if stalled := sum(checker.is_stalled for checker in self._busy):
            detail = f"{stalled} of the checks under way made no progress, and will be stopped."
            return Health("unavailable" if stalled >= READY_PROCESSES else "degraded", detail)
        if self._failed_start is not None:
            return Health("degraded" if self._working else "unavailable", _CANNOT_START)
        return Health("ok")

    async def look_after(self) -> None:
        """Stop the processes that are stuck or needless, and start those that are lacking, until cancelled."""
        while True:
            await asyncio.sleep(_ROUND)
            self._stop_stuck()
            self._renew_idle()
            self._hand_out()

    def close(self) -> None:
        for ticket in (*self._waiting, *self._busy.values()):
            ticket.answer(Refusal(STOPPING, 503))
        self._waiting.clear()
        for checker in (*self._idle, *self._busy):
            checker.stop()
        self._threads.shutdown(wait=False)

    @property
    def _is_full(self) -> bool:
        return sum(not it.reply.done() for it in (*self._waiting, *self._busy.values())) >= MAX_PENDING_CHECKS

    @property
    def _processes(self) -> int:
        return len(self._idle) + len(self._busy)

    @property
    def _working(self) -> int:
        return sum(checker.has_started for checker in (*self._idle, *self._busy))

    def _hand_out(self) -> None:
        for ticket in list(self._waiting):
            if not ticket.reply.done() and (checker := self._checker_for(ticket)):
                self._waiting.remove(ticket)
                self._busy[checker] = ticket
                checker.begin()
                work = asyncio.wrap_future(self._threads.submit(checker.exchange, ticket.job, ticket.arrival))
                work.add_done_callback(partial(self._take_back, checker))

    def _checker_for(self, ticket: _Ticket) -> Checker | None:
        if ticket.is_long and sum(it.is_long for it in self._busy.values()) >= MOST_PROCESSES - 1:
            return None
        while self._idle:
            if (checker := self._idle.pop()).is_alive:
                return checker
            self._discard(checker)
        has_waited = time.monotonic() - ticket.arrival >= _WAIT_BEFORE_ANOTHER_PROCESS
        if self._processes >= (MOST_PROCESSES if has_waited else READY_PROCESSES):
            return None
        # Where a new process would fail, the check waits for one that works.
        if self._failed_start is not None and self._working:
            return None
        if not (started := self._start()):
            ticket.answer(Refusal(_CANNOT_START, 503))
        return started

    def _take_back(self, checker: Checker, work: asyncio.Future[Outcome | Refusal | None]) -> None:
        ticket, reply = self._busy.pop(checker), work.result()
        if reply is not None:
            self._idle.append(checker)
            ticket.answer(reply)
        else:
            self._discard(checker)
            if ticket.was_tried:
                ticket.answer(Refusal("The checker stopped. Try again, or see the server's log.", 503))
            elif not ticket.reply.done():
                ticket.was_tried = True
                self._waiting.insert(0, ticket)
        self._hand_out()

    def _withdraw(self, ticket: _Ticket) -> None:
        if ticket in self._waiting:
            self._waiting.remove(ticket)
        for checker, its_ticket in self._busy.items():
            if its_ticket is ticket:
                checker.cancel()

    def _stop_stuck(self) -> None:
        for checker, ticket in self._busy.items():
            if checker.is_stuck and checker.is_alive:
                fact = f"made no progress for {checker.silence:.0f} s, and was stopped"
                if not ticket.reply.done():
                    job = ticket.job
                    size = "a document" if job.upload else f"{len(job.text):,} characters"
                    print(f"A check of {size}, of type {job.type}, {fact}.", file=sys.stderr)
                ticket.answer(Refusal(f"The check {fact}. Send the text in parts.", 500))
                checker.stop()

    def _renew_idle(self) -> None:
        for checker in list(self._idle):
            is_needless = checker is not self._idle[-1] and checker.has_worked and checker.silence > _IDLE_AT_MOST
            if is_needless or not checker.is_alive:
                self._idle.remove(checker)
                self._discard(checker)
        if self._failed_start is not None and time.monotonic() - self._failed_start < _PAUSE_AFTER_FAILED_START:
            return
        if self._working >= READY_PROCESSES:
            self._failed_start = None
        elif self._processes < READY_PROCESSES and (started := self._start()):
            self._idle.insert(0, started)

    def _start(self) -> Checker | None:
        try:
            return Checker(self._settings)
        except OSError as error:
            print(f"A checking process cannot start: {error.strerror}.", file=sys.stderr)
            self._failed_start = time.monotonic()
            return None

    def _discard(self, checker: Checker) -> None:
        checker.stop()
        if not checker.has_started:
            self._failed_start = time.monotonic()
