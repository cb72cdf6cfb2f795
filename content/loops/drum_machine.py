"""Three against four

Two drummers start together on beat 0. One plays *boom* every three beats, the other *tak* every
four. When they strike at once, it goes *CRASH*. A beat on which nobody plays is a dot.

Print beats 0 to 12 on one line. `print(sound, end=" ")` stays on the same line.

```text
CRASH . . boom tak . boom . tak boom . . CRASH
```

Now try to clap it, with one hand for each drummer.
"""

# herbarium: meta/topic/music
for beat in range(13):
    if beat % 3 == 0 and beat % 4 == 0:
        sound = "CRASH"
    elif beat % 3 == 0:
        sound = "boom"
    elif beat % 4 == 0:
        sound = "tak"
    else:
        sound = "."
    print(sound, end=" ")
print()
