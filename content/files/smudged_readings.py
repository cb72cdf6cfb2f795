"""Smudged readings

[A file](/readings.txt) holds one temperature on each line. It was typed up from a notebook that had
been left out in the rain, so some lines say `smudge` or `1?.5`.

Write `read_temperatures(path)`, which returns the numbers, and reports each line that it has to
skip.

```text
Skipping line 2: smudge
Skipping line 4: 1?.5
[12.5, -3.0, 8.25]
```

Do not try to decide for yourself what a number looks like. Call `float`, and catch the
`ValueError`.
"""


# herbarium: meta/topic/nature
def read_temperatures(path):
    temperatures = []
    with open(path, encoding="utf-8") as notebook:
        for number, line in enumerate(notebook, 1):
            try:
                temperatures.append(float(line))
            except ValueError:
                print(f"Skipping line {number}: {line.strip()}")
    return temperatures


if __name__ == "__main__":
    from pathlib import Path
    from tempfile import TemporaryDirectory

    with TemporaryDirectory() as folder:
        readings = Path(folder, "readings.txt")
        readings.write_text("12.5\nsmudge\n-3\n1?.5\n8.25\n", encoding="utf-8")
        print(read_temperatures(readings))
