"""How time and memory grow with a program's length. Linear growth gives ratios of at most 10.

Each language's program keeps making a new variable from the one before, so that its names grow
in number too. It prints how many statements it ran.
"""
from .process import Failure, fastest, run
from .programs import number
from .shapes import SHAPES, name
from .table import Ratio, Table, memory, seconds, time_ratio

LENGTHS = (20_000, 200_000)


def report(bench):
    statements(bench)
    shapes(bench)


def statements(bench):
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
        for length, result in best.items():
            if number(result.output) != length:
                raise Failure(f"{language} counted {result.output.strip()} of {length} statements")
        table.row(language, *figures(*best.values()))


def shapes(bench):
    headings = "size", "time", "at ten times", "ratio", "peak", "at ten times", "ratio"
    table = Table("Growth with other shapes of input", "shape", *headings)
    for title, size, shape in SHAPES:
        jobs = [shape(bench, n) for n in (size, 10 * size)]
        rounds = [
            [run([bench.banter, *job.arguments], job.input, job.status) for job in jobs]
            for _ in range(bench.runs)
        ]
        best = [fastest(results) for results in zip(*rounds)]
        for job, result in zip(jobs, best):
            if job.prints not in result.output:
                raise Failure(f"{title}: {job.prints!r} is not in {result.output[:600]!r}")
        table.row(title, f"{size:,}", *figures(*best))


def figures(small, large):
    times = seconds(small), seconds(large), time_ratio(large, small)
    return *times, memory(small), memory(large), Ratio(large.megabytes / small.megabytes)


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
