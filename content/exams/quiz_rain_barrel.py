"""Quiz: the rain barrel

*Twenty minutes, on paper.*

A gardener draws 12 litres from a barrel each day. Every third day, once the watering is done, a
shower puts 20 litres back. The barrel is large enough never to overflow.

1. Ask how many litres it holds at first. *(2 marks)*
2. Count the days of watering until it holds less than 12 litres. *(6 marks)*
3. Print that number, and what is left. *(2 marks)*

```text
Litres in the barrel? 100
16 days of watering, 8 litres left.
```
"""

# herbarium: meta/publish/statement meta/topic/nature
DAILY_NEED = 12
SHOWER = 20

barrel_level = int(input("Litres in the barrel? "))
days = 0
while barrel_level >= DAILY_NEED:
    barrel_level -= DAILY_NEED
    days += 1
    if days % 3 == 0:
        barrel_level += SHOWER
print(f"{days} days of watering, {barrel_level} litres left.")
