"""The luckiest total

In many board games you throw two dice and add them up. Are all the totals equally likely?

Ask for a total. Go through all 36 throws, print those that make it, and count them.

```text
Total? 9
3 + 6
4 + 5
5 + 4
6 + 3
4 chances in 36.
```

Which total would you bet on?
"""

# herbarium: meta/topic/games
target = int(input("Total? "))
ways = 0
for red in range(1, 7):  # herbarium: technique:brute_force...
    for blue in range(1, 7):
        if red + blue == target:
            print(red, "+", blue)
            ways += 1  # herbarium: ...technique:brute_force
print(f"{ways} chances in 36.")
