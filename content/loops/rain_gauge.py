"""The rain gauge

Every morning, the school's weather club empties the rain gauge and writes down how many
millimetres it held.

Ask for the number of days, then for each reading. Print the total rainfall and the number of dry
days.

```text
How many days? 4
Day 1? 3
Day 2? 0
Day 3? 12
Day 4? 0
15 mm of rain, and 2 dry days.
```

You never need to remember more than one reading at a time.
"""

# herbarium: meta/topic/nature
days = int(input("How many days? "))
total = 0
dry_days = 0
for day in range(1, days + 1):
    rain = int(input(f"Day {day}? "))
    total += rain
    if rain == 0:
        dry_days += 1
print(f"{total} mm of rain, and {dry_days} dry days.")
