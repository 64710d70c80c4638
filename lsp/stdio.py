"""Running the server on standard input and output, which nothing else may touch."""

import atexit
import logging
import os
import sys
from typing import NoReturn

from .projects import Projects
from .server import Server


def serve(projects: Projects) -> NoReturn:
    """Answer an editor until it leaves, and end the process: with 0 if it asked first, as the protocol has it."""
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # Whatever a library prints goes to the editor's log, and not amid the messages.
    os.dup2(2, 1)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    # pygls logs a traceback for each malformed message, of which it tells the editor anyway.
    logging.getLogger("pygls").setLevel(logging.CRITICAL)
    server = Server(projects)
    server.start_io(requests, answers)
    # A plain exit would wait for the threads, and one may be amid a long conversion. That leaves only a draft.
    atexit._run_exitfuncs()
    sys.stderr.flush()
    os._exit(0 if server.protocol.was_shut_down else 1)
