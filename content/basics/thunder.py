"""How far is the storm?

You see lightning at once, but thunder travels at only 343 metres a second.

Ask how many seconds passed between the flash and the rumble, and print the distance of the storm
in kilometres, rounded to one decimal place.

```text
Seconds between flash and rumble? 7.5
The storm is 2.6 km away.
```

The answer may have a decimal point, so read it with `float`. Give the speed of sound a name:
whoever reads your program should not have to guess what 343 means.
"""

# herbarium: meta/topic/nature
SPEED_OF_SOUND = 343
METRES_PER_KM = 1000

seconds = float(input("Seconds between flash and rumble? "))
distance = seconds * SPEED_OF_SOUND / METRES_PER_KM
print(f"The storm is {round(distance, 1)} km away.")
