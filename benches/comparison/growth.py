"""How time and memory grow with a program's length. Linear growth gives ratios of at most 10.

Each program keeps making a new variable from the one before, so that its names grow in number
too. It prints how many statements it ran.
"""
from .process import Failure
from .programs import number
from .table import Ratio, Table, memory, seconds, time_ratio

LENGTHS = (20_000, 200_000)


def report(bench):
    short, long = (f"{length:,}" for length in LENGTHS)
    headings = short, long, "ratio", f"{short} peak", f"{long} peak", "ratio"
    table = Table("Growth with the number of statements", "language", *headings)
    for language, extension, write in (
        ("Fetlang", "fet", fetlang),
        ("/g/script", "gs", gscript),
        ("AZ", "az", az),
        ("Ergonomics", "erg", ergonomics),
    ):
        files = {n: bench.save(f"{n}.{extension}", "\n".join(write(n)) + "\n") for n in LENGTHS}
        best = bench.race({n: [bench.banter, "run", file] for n, file in files.items()})
        for length, run in best.items():
            if number(run.output) != length:
                raise Failure(f"{language} counted {run.output.strip()} of {length} statements")
        small, large = best.values()
        times = seconds(small), seconds(large), time_ratio(large, small)
        peaks = memory(small), memory(large), Ratio(large.megabytes / small.megabytes)
        table.row(language, *times, *peaks)


def fetlang(length):
    yield f"Lick {name(0)} zero times"
    for i in range(1, length // 2 + 1):
        yield f"Have {name(i - 1)} lick {name(i)}"
        yield f"Lick {name(i)} two times"
    yield f"Make slave scream {name(length // 2)}"


def gscript(length):
    yield f">implying {name(0)} isn't 0"
    for i in range(1, length + 1):
        yield f">implying {name(i)} isn't {name(i - 1)} + 1"
    yield f">mfw {name(length)}"


def az(length):
    yield "MA1 G 0"
    for i in range(1, length + 1):
        yield f"MA{i + 1} G V(B1 K MA{i} K 1)"
    yield f"R1 G MA{length + 1}"


def ergonomics(length):
    yield "Let us consider Ada, an Intellectual, who finds herself worth 1 unit."
    yield f"Let us consider {name(0)}, an Intellectual, who finds herself worth 0 units."
    for i in range(1, length + 1):
        yield f"Let us mash {name(i - 1)} and Ada violently, producing {name(i)}."
    yield f"Allow {name(length)} to declare her worth."


def name(index):
    """A name of letters only, which is a keyword in no language."""
    return "Q" + "".join("abcdefghij"[int(digit)] for digit in str(index))
