"""The ship's log

Variables vanish when a program ends. Files stay. Write two functions:

- `record(path, entry)` adds a line at the end of a file;
- `read_back(path)` prints the lines of the file, numbered from 1.

After three entries:

```text
Day 1: Left harbour. Fair wind.
Day 2: Saw a whale.
Day 3: It was an island.
```

Open the file in a `with` statement, so that it is closed whatever happens. Find out what the modes
`"a"` and `"w"` do *before* you try them on a log that you care about.
"""


# herbarium: meta/topic/travel
def record(path, entry):
    with open(path, "a", encoding="utf-8") as log:
        log.write(entry + "\n")


def read_back(path):
    with open(path, encoding="utf-8") as log:
        for day, line in enumerate(log, 1):
            print(f"Day {day}: {line.strip()}")


if __name__ == "__main__":
    from pathlib import Path
    from tempfile import TemporaryDirectory

    with TemporaryDirectory() as folder:
        logbook = Path(folder, "log.txt")
        record(logbook, "Left harbour. Fair wind.")
        record(logbook, "Saw a whale.")
        record(logbook, "It was an island.")
        read_back(logbook)
