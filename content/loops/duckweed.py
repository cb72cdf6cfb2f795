"""Duckweed

A patch of duckweed covers one square metre of a pond, and doubles in size every week.

Ask for the area of the pond, and find after how many weeks no water can be seen.

```text
Area of the pond? 500
The pond is green after 9 weeks.
```

You do not know in advance how many turns the loop will take: this is a job for `while`. Before you
run it, guess the answer for a lake a thousand times as large.
"""

# herbarium: meta/topic/nature
pond = int(input("Area of the pond? "))
covered = 1
weeks = 0
while covered < pond:
    covered *= 2
    weeks += 1
print(f"The pond is green after {weeks} weeks.")
