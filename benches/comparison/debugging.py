"""What the debugger costs: each program under `banter debug`, beside `banter run`.

It is timed with a breakpoint that is never reached, and with one on its hottest line whose condition
reads a variable there and is never true.
"""
import json
import re

from .process import Failure, fastest, run
from .programs import SUITES, suite
from .speed import LANGUAGES
from .table import Table, seconds, time_ratio

# Each ends with a statement that does not run.
UNREACHED = {
    ".gs": "\n1 is 2 TIER:\n  >mfw 0\n100% accurate\n",
    ".az": "\nI 1 Q 2 T\n  R1 G 0\nE\n",
    ".fet": '\nIf naughty is not naughty\n    Make slave scream ""\n',
}
CONDITIONS = {
    ".gs": "{} is 987654321987",
    ".az": "{} Q 987654321987",
    ".fet": "{} is nine hundred billion and one",
}
# A bound Fetlang variable may show as "(no value)", and a condition on it would fail.
NUMBER_IN_TABLE = re.compile(r"^(\S.*?)  +(?:\S+  +)?(?:Integer|int|fraction)  +(?![ (])", re.MULTILINE)


def report(bench):
    programs = [program for name in SUITES for program in suite(name, bench.names)]
    table = Table("The debugger's cost", "program", "run", "unreached", "ratio", "condition", "ratio")
    for program in programs:
        plain, unreached, condition = race(bench, program)
        table.row(
            program.path.name,
            seconds(plain),
            seconds(unreached),
            time_ratio(unreached, plain),
            seconds(condition),
            condition and time_ratio(condition, plain),
            group=LANGUAGES[program.path.suffix],
        )
    table.summarise()


def race(bench, program):
    suffix, size = program.path.suffix, f"{program.size}\n"
    text = program.path.read_text() + UNREACHED[suffix]
    path, data = bench.save(f"debugged{suffix}", text), bench.save("debugged.in", size)
    debug = [bench.banter, "debug", "--no-warnings", "--input", data, path]
    unreached = len(text.splitlines()) - (suffix != ".fet")
    runs = [([bench.banter, "run", "--no-warnings", path], size), (debug, f":break {unreached}\n:continue\n")]
    if command := hot_condition(bench, path, size, debug):
        runs.append((debug, f"{command}\n:continue\n"))
    rounds = [[run(*each) for each in runs] for _ in range(bench.runs)]
    best = [fastest(results) for results in zip(*rounds)]
    for result in best[1:]:
        if not result.output.endswith(best[0].output.rstrip("\n") + "\nThe program has ended.\n"):
            raise Failure(f"under the debugger {program.name} printed {result.output[-300:]!r}")
    return [*best, None][:3]


def hot_condition(bench, path, size, debug):
    """The command for a breakpoint on the hottest line, unless no number is in scope there."""
    profile = bench.scratch / "debugged.json"
    run([bench.banter, "profile", "--no-warnings", "--json", profile, path], size)
    line = max(json.loads(profile.read_text())["lines"], key=lambda it: it["share"])["line"]
    names = NUMBER_IN_TABLE.findall(run(debug, f":break {line}\n:continue\n:vars\n").output)
    # AZ's own code writes `M1` as `MA1`.
    names = [re.sub(r"^M(?=\d)", "MA", name) if path.suffix == ".az" else name for name in names]
    written = path.read_text().splitlines()[line - 1].lower()
    names.sort(key=lambda name: not re.search(rf"\b{re.escape(name.lower())}\b", written))
    return names and f":break {line} if {CONDITIONS[path.suffix].format(names[0])}"
