"""One call of the engine, from its request to its result: questions for g, progress and interrupts."""

from __future__ import annotations

import math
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
# Seconds within which a second interrupt is raised, even in the next call, so that it can end a loop of calls.
_TWICE = 1


class _Thread(threading.local):
    # More than one where a limit state makes a call of its own.
    calls = 0
    interrupted_at = -math.inf


_thread = _Thread()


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


def _is_spent(stopped_by: BaseException, result: dict[str, Any]) -> bool:
    """Whether the result stands for the interrupt. Within a limit state none does, as the run above would go on."""
    if not isinstance(stopped_by, KeyboardInterrupt) or not result.get("interrupted") or _thread.calls:
        return False
    before, _thread.interrupted_at = _thread.interrupted_at, time.monotonic()
    return _thread.interrupted_at - before > _TWICE


def call(
    request: dict[str, Any],
    numbers: bytes = b"",
    limit_state: LimitState | None = None,
    progress: Progress | None = None,
) -> tuple[Any, bytearray]:
    """Gives the result of a request, and the numbers that come with it."""
    _thread.calls += 1
    try:
        for is_retry in (False, True):
            made = _Call(current_engine(), limit_state, progress)
            began = time.monotonic()
            message, data = made.finish(request, numbers)
            # A process that was killed between two calls may take a moment to go.
            was_dying = message.get("ended") and made.id > 0 and time.monotonic() - began < _POLL
            if is_retry or made.stopped_by or not was_dying:
                break
    finally:
        _thread.calls -= 1
        if progress:
            progress.clear()

    if made.stopped_by and not _is_spent(made.stopped_by, message.get("result", {})):
        raise made.stopped_by
    if "error" in message:
        raise error_of(message["error"])
    return message["result"], data
