"""A fair jukebox

Write a class `Jukebox`. `request(song)` adds a song to the queue, unless it is already waiting.
`play_next()` removes and returns the song that has waited longest, or `"(silence)"` if there is
none.

Request *Rainy Tuesday*, *Tin Can Waltz*, and *Rainy Tuesday* again. Then play three times:

```text
Rainy Tuesday
Tin Can Waltz
(silence)
```

Make a second jukebox, and check that the two do not share a queue.
"""


# herbarium: meta/topic/music
class Jukebox:
    def __init__(self):
        self.queue = []

    def request(self, song):
        if song not in self.queue:
            self.queue.append(song)

    def play_next(self):
        if len(self.queue) == 0:
            return "(silence)"
        return self.queue.pop(0)


if __name__ == "__main__":
    jukebox = Jukebox()
    for title in ["Rainy Tuesday", "Tin Can Waltz", "Rainy Tuesday"]:
        jukebox.request(title)
    for _ in range(3):
        print(jukebox.play_next())
