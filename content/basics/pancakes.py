"""Pancakes for everyone

For each guest, the family recipe takes 60 g of flour, 125 ml of milk and one egg. The cook always
adds one more egg, for luck.

Ask how many guests are coming, and print the shopping list.

```text
How many guests? 6
Flour: 360 g
Milk: 750 ml
Eggs: 7
```

`input` always returns text. What happens if you forget to convert it with `int`?
"""

# herbarium: meta/topic/cooking
guests = int(input("How many guests? "))
print("Flour:", 60 * guests, "g")
print("Milk:", 125 * guests, "ml")
print("Eggs:", guests + 1)
