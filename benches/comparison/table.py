"""Markdown tables, printed a row at a time so that a long run shows its progress."""
import statistics


class Table:
    """The first column names the row. A cell that is None is shown as a dash."""

    def __init__(self, title, *headings):
        self.widths = [16] + [max(len(heading), 8) for heading in headings[1:]]
        self.ratios = {}
        print(f"\n## {title}\n")
        self.row(*headings)
        self.row("-" * self.widths[0], *("-" * (width - 1) + ":" for width in self.widths[1:]))

    def row(self, name, *cells, group=None):
        for column, cell in enumerate(cells):
            if isinstance(cell, Ratio):
                self.ratios.setdefault(column, []).append((group, cell))
        texts = [str(cell or "-").rjust(width) for cell, width in zip(cells, self.widths[1:])]
        print("|", " | ".join([name.ljust(self.widths[0]), *texts]), "|", flush=True)

    def summarise(self):
        """Adds the geometric mean and the worst of each column of ratios, then each group's mean."""
        groups = sorted({group for cells in self.ratios.values() for group, _ in cells if group})
        columns = [list(self.ratios.get(column, ())) for column in range(len(self.widths) - 1)]
        summaries = [("**geomean**", statistics.geometric_mean, None), ("**worst**", max, None)]
        summaries += [(f"*{group}*", statistics.geometric_mean, group) for group in groups]
        for name, summary, only in summaries if any(columns) else ():
            chosen = [[ratio for group, ratio in cells if only in (None, group)] for cells in columns]
            self.row(name, *(Ratio(summary(ratios)) if ratios else " " for ratios in chosen))


class Ratio(float):
    def __str__(self):
        return f"{self:.2f}"


def time_ratio(run, other):
    return other and Ratio(run.seconds / other.seconds)


def seconds(run):
    return run and f"{run.seconds:.3f} s"


def memory(run):
    return run and run.megabytes and f"{run.megabytes:.1f} MB"
