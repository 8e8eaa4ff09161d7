"""The REPL: whether a long session slows down or swells, and whether typed code runs as fast."""
import time

from .process import Child, Failure, Run, fastest, run
from .programs import agreed
from .table import Ratio, Table, memory, seconds, time_ratio

INPUTS, BATCH = 10_000, 1_000
# Enough for the second thread to finish compiling before the input ends.
CALLS_PER_INPUT = 200_000

HOT_LOOP = """\
>implying total isn't 0
>implying i isn't 0
>bump i < 1000000000 {
    >implying total wasn't total + i % 7
    >implying i wasn't i + 1
}
>mfw total
"""


def report(bench):
    batches = long_session(bench)
    first, last = batches[0], batches[-1]
    table = Table(f"A session of {INPUTS:,} inputs", "inputs", "time", "memory after")
    table.row(f"first {BATCH:,}", seconds(first), memory(first))
    table.row(f"last {BATCH:,}", seconds(last), memory(last))
    swelling = first.megabytes and Ratio(last.megabytes / first.megabytes)
    table.row("ratio", time_ratio(last, first), swelling)

    file = bench.save("hot.gs", HOT_LOOP)
    rounds = [
        (run([bench.banter, "repl"], HOT_LOOP), run([bench.banter, "run", file]))
        for _ in range(bench.runs)
    ]
    typed, saved = map(fastest, zip(*rounds))
    agreed("the hot loop", {"prompt": typed, "file": saved})
    table = Table("A hot loop at the prompt", "program", "prompt", "file", "ratio")
    table.row("hot loop", seconds(typed), seconds(saved), time_ratio(typed, saved))


def long_session(bench):
    """Pipes one session its inputs a batch at a time, and measures each batch."""
    batches = []
    with Child([bench.banter, "repl"]) as child:
        for first in range(0, INPUTS, BATCH):
            text = "".join(map(redefinition, range(first, first + BATCH))) + ">mfw total\n"
            start = time.perf_counter()
            child.send(text)
            total = child.read_line()
            batches.append(Run(time.perf_counter() - start, child.megabytes_now(), total))
            if total != f"{(first + BATCH - 1) * CALLS_PER_INPUT}\n":
                child.finish()
                raise Failure(f"the session printed {total!r} after {first + BATCH} inputs")
        child.finish()
    return batches


def redefinition(index):
    """One input, which gives `step` a new body and calls it until it is hot."""
    return (
        f">implying step isn't >function{{x}} {{ x + {index} }} "
        ">implying total isn't 0 >implying i isn't 0 "
        f">bump i < {CALLS_PER_INPUT} "
        "{ >implying total wasn't (>step total) >implying i wasn't i + 1 }\n"
    )
