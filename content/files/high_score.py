"""A high score that lasts

Write `submit(path, score)`. It compares a score with the record kept in a file, saves it if it is
better, and returns the record as it now stands. Before the first game there is no file at all, and
the record is 0.

Submitting 120, then 80, then 150 returns:

```text
120
120
150
```

Try to open the file without catching anything first: Python will tell you the name of the
exception.
"""


# herbarium: meta/topic/games
def submit(path, score):
    try:
        with open(path, encoding="utf-8") as saved:
            record = int(saved.read())
    except FileNotFoundError:
        record = 0
    if score <= record:
        return record
    with open(path, "w", encoding="utf-8") as saved:
        saved.write(f"{score}")
    return score


if __name__ == "__main__":
    from pathlib import Path
    from tempfile import TemporaryDirectory

    with TemporaryDirectory() as folder:
        for points in [120, 80, 150]:
            print(submit(Path(folder, "record.txt"), points))
