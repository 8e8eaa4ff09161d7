"""Runs child processes, and measures the time and peak memory of each one alone.

Linux carries a process's peak memory across `exec`, so a child of Python would never seem smaller
than Python. There, a small shell forks the child and exits, and this process adopts the orphan.
The child waits for a line before its `exec`, which keeps the shell out of its time as well.
"""
import contextlib
import ctypes
import dataclasses
import os
import pathlib
import signal
import subprocess
import sys
import tempfile
import time

ADOPTS = sys.platform == "linux"
PR_SET_CHILD_SUBREAPER = 36
LAUNCHER = 'exec 3<&0; (read go && exec "$@") <&3 3<&- & echo $!'
BYTES_PER_RSS_UNIT = 1 if sys.platform == "darwin" else 1024


class Failure(Exception):
    """A reason to stop, for the user to read."""


@dataclasses.dataclass
class Run:
    seconds: float
    megabytes: float
    output: str


@dataclasses.dataclass
class Bench:
    """What the command line asked for, and a folder for generated files."""

    banter: str
    runs: int
    names: list
    scratch: pathlib.Path

    def race(self, commands, text="", repeat=1):
        """Runs the commands in turn, so that noise falls on all alike, and keeps each one's best."""
        rounds = [
            {who: run(command, text) for who, command in commands.items()}
            for _ in range(self.runs * repeat)
        ]
        return {who: fastest(results[who] for results in rounds) for who in commands}

    def save(self, name, text):
        path = self.scratch / name
        path.write_text(text)
        return path


def run(command, text="", status=0):
    with Child(command) as child:
        return child.finish(text, status)


def fastest(runs):
    return min(runs, key=lambda result: result.seconds)


class Child:
    """A running command. It must not fill its output pipe while it is being sent input."""

    def __init__(self, command):
        self.command = [str(word) for word in command]
        self.errors = tempfile.TemporaryFile("w+", errors="replace")
        self.finished = False
        pipes = dict(stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self.errors, text=True)
        if ADOPTS:
            if ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0):
                raise Failure("this system does not let a process adopt its descendants")
            self.process = subprocess.Popen(["sh", "-c", LAUNCHER, "sh", *self.command], **pipes)
            self.pid = int(self.process.stdout.readline())
            self.process.wait()
            self.start = time.perf_counter()
            self.send("\n")
        else:
            self.start = time.perf_counter()
            self.process = subprocess.Popen(self.command, **pipes)
            self.pid = self.process.pid

    def __enter__(self):
        return self

    def __exit__(self, *_):
        if not self.finished:
            os.kill(self.pid, signal.SIGKILL)
        self.process.stdout.close()
        self.errors.close()

    def send(self, text):
        # A child that has gone is reported by `finish`, with its own message.
        with contextlib.suppress(BrokenPipeError):
            self.process.stdin.write(text)
            self.process.stdin.flush()

    def read_line(self):
        return self.process.stdout.readline()

    def megabytes_now(self):
        """Its resident size, or None on a system without /proc."""
        with contextlib.suppress(OSError):
            pages = int(pathlib.Path(f"/proc/{self.pid}/statm").read_text().split()[1])
            return pages * os.sysconf("SC_PAGE_SIZE") / 1e6
        return None

    def finish(self, text="", status=0):
        """Sends the last of the input, and waits for the child to end with that status."""
        self.send(text)
        with contextlib.suppress(BrokenPipeError):
            self.process.stdin.close()
        output = self.process.stdout.read()
        _, ending, usage = os.wait4(self.pid, 0)
        seconds = time.perf_counter() - self.start
        self.finished = True
        if (code := os.waitstatus_to_exitcode(ending)) != status:
            self.errors.seek(0)
            raise Failure(f"`{' '.join(self.command)}` ended with {code}\n{self.errors.read(600)}")
        return Run(seconds, usage.ru_maxrss * BYTES_PER_RSS_UNIT / 1e6, output)
