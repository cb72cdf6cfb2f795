"""Which side of the street?

In Linden Street, even numbers are on the river side and odd numbers on the park side. On each
side, the houses are numbered in order: 1, 3, 5… and 2, 4, 6…

Help the new postman. Ask for a house number, and tell him which side to walk on and how many doors
to count.

```text
House number? 27
Park side, door 14.
```
"""

# herbarium: meta/topic/travel
number = int(input("House number? "))
if number % 2 == 0:
    print(f"River side, door {number // 2}.")
else:
    print(f"Park side, door {number // 2 + 1}.")
