"""The sections that time whole programs: beside their twins, or in two of banter's modes."""
import dataclasses

from .process import Failure, fastest
from .programs import FOLDER, SUITES, TOOLS, Program, installed, peers, suite
from .table import Table, memory, seconds, time_ratio

JITS = ("LuaJIT", "Node", "Bun")
LANGUAGES = {".gs": "/g/script", ".az": "AZ", ".fet": "Fetlang"}
UNSTABLE = Program(FOLDER / "unstable.gs", "3000000", twins=())
# Sizes at which some programs take the interpreter from 5 to 100 ms.
SHORT_SIZES = {"quicksort": 10000, "towers": 16, "editdist": 1, "pipeline": 30000,
               "interp": 300, "vm": 300, "routes": 1, "seepage": 1, "vases": 4}

# Each file's text, and what it prints. Ergonomics has no strings.
HELLOS = {
    "hello.fet": ('Make slave scream "Hello"\n', "Hello\n"),
    "hello.gs": ('>mfw "Hello"\n', "Hello\n"),
    "hello.az": ("R1 G 72K101K108K108K111K10\n", "Hello\n"),
    "hello.erg": (
        "Let us consider Ada, an Intellectual, who finds herself worth 1 unit.\n"
        "Allow Ada to declare her worth.\n",
        "1\n",
    ),
}
STARTUP_REPEATS = 50


def suites(bench):
    for name in SUITES:
        if programs := suite(name, bench.names):
            beside_twins(bench, name, programs)


def beside_twins(bench, name, programs):
    everyone = ["banter", *filter(installed, TOOLS)]
    weighed = [who for who in everyone if who in ("banter", "Node")]
    table = Table(
        f"The {name} suite",
        "program",
        *everyone,
        "to best JIT",
        "to C",
        "to native C",
        *(f"{who} peak" for who in weighed),
    )
    for program in programs:
        twins = peers(bench, program.path.parent)
        commands = {who: [*twins[who], program.name] for who in twins if who in program.twins}
        best = program.race(bench, {"banter": [bench.banter, "run", program.path], **commands})
        jits = [best[who] for who in JITS if who in best]
        table.row(
            program.path.name,
            *(seconds(best.get(who)) for who in everyone),
            time_ratio(best["banter"], fastest(jits) if jits else None),
            time_ratio(best["banter"], best.get("C")),
            time_ratio(best["banter"], best.get("native C")),
            *(memory(best.get(who)) for who in weighed),
            group=LANGUAGES[program.path.suffix],
        )
    table.summarise()


def interpreter(bench):
    def commands(program):
        both = {"--jit off": [bench.banter, "run", "--jit", "off", program.path]}
        if installed("LuaJIT"):
            twins = program.path.with_name("twins.lua")
            both["luajit -joff"] = ["luajit", "-joff", twins, program.name]
        return both

    pairs(bench, "The interpreter", suite("core", bench.names), commands)


def with_and_without_jit(bench):
    return lambda program: {
        f"--jit {mode}": [bench.banter, "run", "--jit", mode, program.path]
        for mode in ("auto", "off")
    }


def unstable(bench):
    pairs(bench, "Types that keep changing", [UNSTABLE], with_and_without_jit(bench))


def short(bench):
    programs = suite("apps", bench.names) + suite("puzzles", bench.names)
    programs = [it for it in programs if it.name in SHORT_SIZES]
    programs = [dataclasses.replace(it, size=str(SHORT_SIZES[it.name])) for it in programs]
    pairs(bench, "Short runs", programs, with_and_without_jit(bench))


def profiler(bench):
    def commands(program):
        return {verb: [bench.banter, verb, program.path] for verb in ("profile", "run")}

    pairs(bench, "The profiler's cost", suite("core", bench.names), commands)


def pairs(bench, title, programs, commands):
    """Sets the first of each program's commands beside the second, if there is one."""
    if not programs:
        return
    headings = list(commands(programs[0]))
    table = Table(title, "program", *headings, "ratio")
    for program in programs:
        best = list(program.race(bench, commands(program)).values())
        ratio = time_ratio(*best) if len(best) == 2 else None
        table.row(program.path.name, *map(seconds, best), ratio)
    if len(programs) > 1:
        table.summarise()


def startup(bench):
    commands = {
        name: [bench.banter, "run", bench.save(name, text)] for name, (text, _) in HELLOS.items()
    }
    if installed("LuaJIT"):
        commands["LuaJIT"] = ["luajit", "-e", "print(1)"]
    best = bench.race(commands, repeat=STARTUP_REPEATS)
    for name, (_, expected) in HELLOS.items():
        if best[name].output != expected:
            raise Failure(f"{name} printed {best[name].output!r}")
    table = Table("Start-up", "program", "time", "to LuaJIT", "peak")
    for name, run in best.items():
        ratio = time_ratio(run, best.get("LuaJIT"))
        table.row(name, f"{run.seconds * 1000:.2f} ms", ratio, memory(run))
