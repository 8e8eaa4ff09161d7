"""Inputs on which work is easily repeated for each section, name, statement or line."""
import dataclasses

from .editing import framed


@dataclasses.dataclass
class Job:
    """What to give banter, and how to tell that it did the whole of the work."""

    arguments: list
    prints: str
    input: str = ""
    status: int = 0


def name(index):
    """A name of letters only, which is a keyword in no language."""
    return "Q" + "".join("abcdefghij"[int(digit)] for digit in str(index))


def mixed_sections(count):
    """The languages take turns, and each section makes a variable."""
    statements = (
        "#lang gscript\n>implying {name} isn't 1\n",
        "#lang fetlang\nLick {name}\n",
        "#lang az\nMA{number} G 1\n",
        "#lang ergonomics\nLet us consider {name}, an Intellectual, who finds herself worth 1 unit.\n",
    )
    return "".join(statements[i % 4].format(name=name(i), number=i) for i in range(count))


def misspelt_sections(count):
    return "".join(
        f"#lang gscript\n>implying total{i} isn't 1\n>implying f isn't >function{{}} totl{i}\n"
        for i in range(count)
    )


def last_suggestion(count):
    return f"did you mean `total{count - 1}`?"


def checked(bench, text, prints):
    return Job(["check", "--json", bench.save(f"{len(text)}.banter", text)], prints)


def served(text, prints):
    document = {"uri": "file:///a.banter", "languageId": "", "version": 0, "text": text}
    messages = (
        framed(id=0, method="initialize", params={"capabilities": {}}),
        framed(method="textDocument/didOpen", params={"textDocument": document}),
        framed(id=1, method="shutdown"),
    )
    return Job(["lsp"], prints, "".join(messages))


def misspelt_inputs(_, count):
    lines = "".join(f">implying total{i} isn't {i}\n>mfw totl{i}\n" for i in range(count))
    return Job(["repl"], f"{count - 1}\n", f"{lines}>mfw total{count - 1}\n", status=1)


def traced(bench, size, start, statement, end):
    """One line of about `size` bytes, which prints how often it has the statement."""
    count = (size - len(start)) // len(statement)
    file = bench.save(f"{size}.banter", start + statement * count + end)
    return Job(["run", "--trace", file], f"{count}\n")


def traced_statements(bench, size):
    start = "#lang gscript\n>implying n isn't 0 "
    return traced(bench, size, start, ">implying n wasn't n + 1 ", ">mfw n")


def traced_name(bench, size):
    """Half of the line is one name, and the rest reaches that by a pronoun."""
    start = f"#lang fetlang\nLick Z{'o' * (size // 2)} zero times Worship her "
    end = "Have her lick Sum\n#lang gscript\n>mfw sum"
    return traced(bench, size, start, "Lick her ", end)


def one_long_input(_, count):
    cases = "".join(f"{count - 1} is {i} TIER: >mfw {i}\n" for i in range(count))
    return Job(["repl"], f"{count - 1}\n", f"{cases}100% accurate\n")


# Each is run at its size, and at ten times that.
SHAPES = (
    ("mixed sections, `check`", 4_000, lambda bench, n: checked(bench, mixed_sections(n), "[]")),
    ("mixed sections, `lsp`", 4_000, lambda _, n: served(mixed_sections(n), '"diagnostics":[]')),
    (
        "sections with a misspelt name, `check`", 3_000,
        lambda bench, n: checked(bench, misspelt_sections(n), last_suggestion(n)),
    ),
    (
        "sections with a misspelt name, `lsp`", 3_000,
        lambda _, n: served(misspelt_sections(n), last_suggestion(n)),
    ),
    ("inputs with a misspelt name, `repl`", 3_000, misspelt_inputs),
    ("bytes in a line of statements, `--trace`", 100_000, traced_statements),
    ("bytes in a line with a long name, `--trace`", 100_000, traced_name),
    ("lines in one piped input, `repl`", 1_000, one_long_input),
)
