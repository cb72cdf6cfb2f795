r"""From one tuning fork, a whole piano

Orchestras tune to an A of 440 Hz. Going up twelve semitones doubles the frequency, so the note that
is $n$ semitones above that A vibrates at $440 \times 2^{n/12}$ Hz.

Write `frequency(semitones, pitch=440.0)`, with type annotations. The second parameter is for
baroque ensembles, which often tune to 415 Hz; everybody else can leave it out.

For `frequency(12)`, for middle C, `frequency(-9)`, and for `frequency(-9, pitch=415)`, rounded:

```text
880.0
261.6
246.8
```
"""


# herbarium: meta/topic/music
def frequency(semitones: int, pitch: float = 440.0) -> float:
    return pitch * 2 ** (semitones / 12)


if __name__ == "__main__":
    print(round(frequency(12), 1))
    print(round(frequency(-9), 1))
    print(round(frequency(-9, pitch=415), 1))
