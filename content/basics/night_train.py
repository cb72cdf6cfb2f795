"""The night train

The night train leaves at a given hour and minute, and the journey lasts a given number of minutes.
At what time does it arrive?

```text
Hour of departure? 22
Minute of departure? 40
Minutes on board? 515
Arrival at 07:15.
```

Turn everything into minutes since midnight, add, then turn the result back into hours and minutes.
No station clock has ever shown 31 o'clock: `%` will help you there too.

In an f-string, `{minute:02}` writes `5` as `05`.
"""

# herbarium: meta/topic/travel
hour = int(input("Hour of departure? "))
minute = int(input("Minute of departure? "))
duration = int(input("Minutes on board? "))
arrival = hour * 60 + minute + duration
hour = arrival // 60 % 24
minute = arrival % 60
print(f"Arrival at {hour:02}:{minute:02}.")
