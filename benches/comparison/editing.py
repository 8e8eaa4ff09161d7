"""The language server: how soon diagnostics follow a key, and whether a long session swells."""
import itertools
import json
import statistics
import string
import time

from .process import Child, Failure
from .programs import FOLDER
from .table import Ratio, Table

LINES, EDITS, BATCH = 2_000, 10_000, 1_000


def report(bench):
    table = Table(
        f"{EDITS:,} keys in the middle of a file of {LINES:,} lines", "file", "size", "median",
        "99%", "worst", f"peak, first {BATCH:,}", f"peak, last {BATCH:,}", "ratio",
    )
    for name, (text, statement) in documents().items():
        delays, megabytes = type_into(bench, name, text, statement)
        delays = statistics.median(delays), statistics.quantiles(delays, n=100)[-1], max(delays)
        # The allocator gives pages back now and then, so one reading says little.
        first, last = (it[0] and max(it) for it in (megabytes[:BATCH], megabytes[-BATCH:]))
        table.row(
            name, f"{len(text) // 1000} KB", *(f"{it * 1000:.1f} ms" for it in delays),
            *(it and f"{it:.1f} MB" for it in (first, last)), first and Ratio(last / first),
        )


def documents():
    """Each file's text, and a statement to type into it. Most of its prefixes are errors."""
    def repeated(path, lines=LINES):
        text = (FOLDER / "apps" / path).read_text()
        return text * -(-lines // text.count("\n"))

    gscript, fetlang, az = "gs-fet/nbody.gs", "gs-fet/vm.fet", "az/wordfreq.az"
    sections = {
        "gscript": repeated(gscript, LINES // 4), "az": repeated(az, LINES // 4),
        "fetlang": repeated(fetlang, LINES // 4), "ergonomics": sums(LINES // 4),
    }
    mixed = "".join(f"#lang {name}\n{text}" for name, text in sections.items())
    spoken = "Have Wren lick her own boots"
    return {
        "long.gs": (repeated(gscript), '>implying f isn\'t >function{n} { >add "n" (n + 1) }'),
        "long.fet": (repeated(fetlang), spoken),
        "long.az": (repeated(az), "I MA1 Q 2 T R1 G V(B1 K MA1 K 1) E"),
        "long.erg": (sums(LINES), "Let us mash Naaa and Naab violently, producing Wren."),
        "long.banter": (mixed, spoken),
    }


def sums(count):
    names = ["N" + "".join(it) for it in itertools.product(string.ascii_lowercase, repeat=3)]
    first = f"Let us consider {names[0]}, an Intellectual, who finds herself worth 1 unit.\n"
    return first + "".join(
        f"Let us mash {names[n - 1]} and {names[n // 2]} violently, producing {names[n]}.\n"
        for n in range(1, count)
    )


def type_into(bench, name, text, statement):
    """Types a statement and rubs it out, over and over, and waits for diagnostics after each key."""
    lines = text.split("\n")
    # In the mixed file, this is in the Fetlang section.
    later = range(len(lines) // 2 + 100, len(lines))
    line = next(n for n in later if not lines[n].startswith((" ", "\t", "}")))
    lines.insert(line, "")
    keys = [(at, at, key) for at, key in enumerate(statement)]
    keys += [(at, at + 1, "") for at in reversed(range(len(statement)))]
    document, delays, megabytes = {"uri": f"file:///{name}"}, [], []
    with Child([bench.banter, "lsp"]) as server:
        exchange(server, id=0, method="initialize", params={"capabilities": {}})
        opened = {**document, "languageId": "", "version": 0, "text": "\n".join(lines)}
        found = exchange(server, method="textDocument/didOpen", params={"textDocument": opened})
        if errors := [it for it in found["params"]["diagnostics"] if it["severity"] == 1]:
            raise Failure(f"{name} has an error before any edit: {errors[0]}")
        for version, (start, end, key) in zip(range(1, EDITS + 1), itertools.cycle(keys)):
            start, end = ({"line": line, "character": it} for it in (start, end))
            params = {
                "textDocument": {**document, "version": version},
                "contentChanges": [{"range": {"start": start, "end": end}, "text": key}],
            }
            began = time.perf_counter()
            found = exchange(server, method="textDocument/didChange", params=params)
            delays.append(time.perf_counter() - began)
            if found["params"].get("version") != version:
                raise Failure(f"the server answered edit {version} with {found}")
            megabytes.append(server.megabytes_now())
        exchange(server, id=1, method="shutdown")
        server.finish()
    return delays, megabytes


def framed(**message):
    body = json.dumps({"jsonrpc": "2.0", **message})
    return f"Content-Length: {len(body)}\r\n\r\n{body}"


def exchange(server, **message):
    """Sends one message, and gives the next that the server sends."""
    server.send(framed(**message))
    output = server.process.stdout.buffer
    if not (header := output.readline()):
        server.finish()
        raise Failure("the server has ended")
    return json.loads(output.read(len("\r\n") + int(header.split()[1])))
