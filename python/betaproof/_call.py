"""One call of the engine, from its request to its result: questions for g, progress and interrupts."""

from __future__ import annotations

import queue
import threading
import time
from typing import Any

from ._engine import Engine, Frame, current_engine
from ._errors import error_of, warn
from ._limit_state import LimitState
from ._progress import Progress

# Seconds. A wait without an end would keep out an interrupt on Windows, or one that another thread has caught.
_POLL = 0.1


class _Depth(threading.local):
    calls = 0


_depth = _Depth()


class _Call:
    def __init__(self, engine: Engine, limit_state: LimitState | None, progress: Progress | None) -> None:
        self.engine, self.limit_state, self.progress = engine, limit_state, progress
        self.id, self.inbox = engine.open()
        # Why the engine has been told to stop.
        self.stopped_by: BaseException | None = None

    def _hear(self, frame: Frame) -> None:
        message = frame.message
        if "notice" in message and message["isWarning"]:
            warn(message["notice"])
        elif "notice" in message and self.progress:
            self.progress.notice(message["notice"])
        elif self.stopped_by:
            return
        elif "progress" in message and self.progress:
            self.progress.show(message["progress"])
        elif "ask" in message and self.limit_state and not self.inbox.last:
            g = self.limit_state.answer(message["ask"], frame.numbers, self.progress)
            self.engine.send({"id": self.id, "g": True}, g)

    def _listen(self) -> Frame:
        while not self.inbox.last or not self.inbox.frames.empty():
            try:
                frame = self.inbox.frames.get(timeout=_POLL)
            except queue.Empty:
                continue
            if frame:
                self._hear(frame)
        return self.inbox.last

    def _stop(self) -> None:
        self.engine.send({"id": self.id, "stop": True})

    def finish(self, request: dict[str, Any], numbers: bytes) -> Frame:
        try:
            self.engine.send({"id": self.id, **request}, numbers)
            try:
                return self._listen()
            except (Exception, KeyboardInterrupt) as error:
                # Only work that tells of its progress can stop early.
                if not self.progress:
                    raise
                self.stopped_by = error
            # The engine has an estimate to hand over, or a checkpoint to save.
            self._stop()
            return self._listen()
        finally:
            del self.engine.inboxes[self.id]
            if not self.inbox.last:
                self._stop()
                # The next call should not have to wait for work that nobody wants.
                if not self.engine.inboxes:
                    self.engine.close(patience=0)


def call(
    request: dict[str, Any],
    numbers: bytes = b"",
    limit_state: LimitState | None = None,
    progress: Progress | None = None,
) -> tuple[Any, bytearray]:
    """Gives the result of a request, and the numbers that come with it."""
    _depth.calls += 1
    try:
        for is_retry in (False, True):
            made = _Call(current_engine(), limit_state, progress)
            began = time.monotonic()
            message, data = made.finish(request, numbers)
            # A process that was killed between two calls may take a moment to go.
            was_dying = message.get("died") and made.id > 0 and time.monotonic() - began < _POLL
            if is_retry or made.stopped_by or not was_dying:
                break
    finally:
        _depth.calls -= 1
        if progress:
            progress.clear()

    # An interrupt is spent only on a result that shows it. Else it could not end a loop of short calls,
    # and a call from within a limit state would hand a rough g to a run that goes on.
    if made.stopped_by:
        shows_it = message.get("result", {}).get("interrupted") and not _depth.calls
        if not (shows_it and isinstance(made.stopped_by, KeyboardInterrupt)):
            raise made.stopped_by
    if "error" in message:
        raise error_of(message["error"])
    return message["result"], data
