"""The suites under `benches/programs`, their twins, and their answers.

A suite is a folder of programs, or a folder of such folders. Each line of a `sizes` names a program
and the number to give it on standard input. `twins.c`, `twins.lua` and `twins.js` beside it hold the
same programs, chosen by name. Those that need big numbers have only a JavaScript twin, and are listed
in `sizes-node-only`. Those that lean on a language's library have no C twin, and are listed in
`sizes-without-c`.
"""
import dataclasses
import pathlib
import shutil

from .process import Failure, run

FOLDER = pathlib.Path(__file__).resolve().parent.parent / "programs"
SUITES = (
    "new-loops", "new-objects", "new-library",
    "loops", "objects", "puzzles", "library", "apps", "core", "further",
)
TOOLS = {"C": "gcc", "native C": "gcc", "LuaJIT": "luajit", "Node": "node", "Bun": "bun"}
C_FLAGS = {"C": ["-O2"], "native C": ["-O3", "-march=native"]}
LISTS = {
    "sizes": tuple(TOOLS),
    "sizes-without-c": ("LuaJIT", "Node", "Bun"),
    "sizes-node-only": ("Node", "Bun"),
}

SMALL = """zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen
    fifteen sixteen seventeen eighteen nineteen""".split()
TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split()
SCALES = "thousand million billion trillion quadrillion quintillion".split()


@dataclasses.dataclass
class Program:
    path: pathlib.Path
    size: str
    twins: tuple

    @property
    def name(self):
        return self.path.stem

    def race(self, bench, commands):
        """Times commands that each run this program, and checks that their answers agree."""
        return agreed(self.name, bench.race(commands, f"{self.size}\n"))


def suite(name, only=()):
    programs = [
        Program(path.parent / file, size, twins)
        for listing, twins in LISTS.items()
        for path in sorted((FOLDER / name).rglob(listing))
        for file, size in map(str.split, path.read_text().splitlines())
    ]
    return [program for program in programs if not only or {name, program.name} & set(only)]


def installed(peer):
    return shutil.which(TOOLS[peer]) is not None


def peers(bench, folder):
    """For each installed peer, the command that runs a twin in this folder when given its name."""
    prefix = "-".join(folder.relative_to(FOLDER).parts)
    compilers = C_FLAGS if (folder / "twins.c").exists() else ()
    binaries = {peer: bench.scratch / f"{prefix}-{peer}" for peer in compilers}
    for peer, binary in binaries.items():
        if installed(peer) and not binary.exists():
            # Fused multiply-adds would round differently from the other languages.
            flags = [*C_FLAGS[peer], "-ffp-contract=off"]
            run(["gcc", *flags, folder / "twins.c", "-o", binary, "-lm"])
    commands = {
        **{peer: [binary] for peer, binary in binaries.items()},
        "LuaJIT": ["luajit", folder / "twins.lua"],
        "Node": ["node", folder / "twins.js"],
        "Bun": ["bun", folder / "twins.js"],
    }
    return {peer: command for peer, command in commands.items() if installed(peer)}


def agreed(name, results):
    answers = {who: number(result.output) for who, result in results.items()}
    if len(set(answers.values())) != 1:
        raise Failure(f"the answers to {name} differ: {answers}")
    return results


def number(text):
    """Reads digits, or Fetlang's number words."""
    if text.strip().isdigit():
        return int(text)
    words = text.replace(",", "").split()
    if not words or not set(words) <= {*SMALL, *TENS, *SCALES, "hundred", "and"}:
        raise Failure(f"expected a number, but a program printed {text[:80]!r}")
    total = group = 0
    for word in words:
        if word in SCALES:
            total, group = total + group * 1000 ** (SCALES.index(word) + 1), 0
        elif word == "hundred":
            group *= 100
        elif word != "and":
            group += 20 + 10 * TENS.index(word) if word in TENS else SMALL.index(word)
    return total + group
