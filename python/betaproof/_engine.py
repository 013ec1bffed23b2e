"""The Node process, and the frames that go to and fro. apps/cli/src/bridge is the other end.

Two threads do all the reading and writing. A KeyboardInterrupt goes only to the main thread, so it can never
cut a frame in two, and calls from several threads, or from within a limit state, can share the process.
"""

from __future__ import annotations

import atexit
import contextlib
import io
import itertools
import json
import os
import queue
import struct
import subprocess
import sys
import threading
from typing import Any, NamedTuple, cast

from ._errors import EngineError
from ._node import engine_script, find_node

# The length of the JSON, and the count of the doubles after it.
_HEAD = struct.Struct("=dd")


class Frame(NamedTuple):
    message: dict[str, Any]
    numbers: bytearray


class Inbox:
    """What the engine says about one call."""

    def __init__(self) -> None:
        self.frames: queue.SimpleQueue[Frame | None] = queue.SimpleQueue()
        # The result or the error. It is kept apart, since an interrupt can lose what is taken from a queue.
        self.last: Frame | None = None

    def end(self, frame: Frame) -> None:
        self.last = self.last or frame
        self.frames.put(None)


class Engine:
    """One Node process."""

    def __init__(self) -> None:
        command = [find_node(), engine_script(), str(os.getpid())]
        try:
            # In a group of its own it is out of reach of Ctrl-C, and of a notebook's interrupt.
            self.process = subprocess.Popen(
                command,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                cwd=os.path.dirname(command[1]),
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            raise EngineError(f"Node could not be started: {error}.") from None
        self.pipes = [cast(io.FileIO, pipe) for pipe in (self.process.stdin, self.process.stdout)]
        self.inboxes: dict[int, Inbox] = {}
        self.ending: Frame | None = None
        self._ids = itertools.count()
        self._outbox: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
        if sys.platform == "linux":
            import fcntl

            # F_SETPIPE_SZ. A block of samples then crosses in one piece.
            for pipe in self.pipes:
                with contextlib.suppress(OSError):
                    fcntl.fcntl(pipe, 1031, 2**20)
        for work in (self._write, self._read):
            threading.Thread(target=work, name="betaproof", daemon=True).start()

    def open(self) -> tuple[int, Inbox]:
        number, inbox = next(self._ids), Inbox()
        self.inboxes[number] = inbox
        if self.ending:
            inbox.end(self.ending)
        return number, inbox

    def send(self, message: dict[str, Any], numbers: bytes = b"") -> None:
        text = json.dumps(message, separators=(",", ":"), allow_nan=False).encode()
        self._outbox.put(b"".join((_HEAD.pack(len(text), len(numbers) // 8), text, numbers)))

    def is_alive(self) -> bool:
        return self.ending is None and self.process.poll() is None

    def close(self, patience: float = 1) -> None:
        self._end_calls("The engine was closed while it was at work.")
        try:
            self.process.wait(patience)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()

    def _end_calls(self, why: str) -> None:
        error = {"kind": "engine", "message": why}
        self.ending = self.ending or Frame({"error": error, "ended": True}, bytearray())
        self._outbox.put(None)
        for inbox in list(self.inboxes.values()):
            inbox.end(self.ending)

    def _write(self) -> None:
        # If the process has gone, it is the reader that says so.
        with contextlib.suppress(OSError), self.pipes[0] as pipe:
            for frame in iter(self._outbox.get, None):
                rest = memoryview(frame)
                while rest:
                    rest = rest[pipe.write(rest):]

    def _take(self, size: float) -> bytearray:
        if size != int(size) or size < 0:
            raise ValueError("something else wrote to its standard output")
        data = bytearray(int(size))
        rest = memoryview(data)
        while rest:
            count = self.pipes[1].readinto(rest)
            if not count:
                raise EOFError
            rest = rest[count:]
        return data

    def _deliver_one(self) -> None:
        length, count = _HEAD.unpack(self._take(_HEAD.size))
        frame = Frame(json.loads(self._take(length)), self._take(8 * count))
        inbox = self.inboxes.get(frame.message["id"])
        if inbox and ("result" in frame.message or "error" in frame.message):
            inbox.end(frame)
        elif inbox:
            inbox.frames.put(frame)

    def _read(self) -> None:
        with self.pipes[1]:
            try:
                while True:
                    self._deliver_one()
            except EOFError:
                status = self.process.wait()
                how = f"signal {-status}" if status < 0 else f"status {status}"
                why = f"The engine's Node process ended with {how}. It may have run out of memory, or been killed."
            except Exception as error:
                self.process.kill()
                self.process.wait()
                why = f"The engine's reply could not be read ({error!r}). Check NODE_OPTIONS, and the free memory."
        self._end_calls(f"{why} The next call starts another.")


_current: Engine | None = None
_lock = threading.RLock()


def current_engine() -> Engine:
    global _current
    with _lock:
        if _current is None or not _current.is_alive():
            _current = Engine()
        return _current


def close() -> None:
    """Ends the Node process and frees its memory. The next call starts another. Python's exit does this too."""
    global _current
    with _lock:
        engine, _current = _current, None
    if engine:
        engine.close()


def _forget() -> None:
    """A forked child must neither speak on its parent's pipes nor hold them open."""
    global _current, _lock
    engine, _current, _lock = _current, None, threading.RLock()
    if engine:
        engine.process.returncode = 0
        for pipe in engine.pipes:
            pipe.close()


atexit.register(close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget)
