"""Second-hand books

Every book in the shop costs 4 coins. From ten books on, the bookseller takes 5 coins off the total.
A cloth bag costs 2 coins more.

Ask how many books the customer has chosen and whether they want a bag, then print the total.

```text
How many books? 12
A bag? yes
Total: 45 coins.
```

Should the second test be an `if` or an `elif`? Find a customer for whom it matters.
"""

# herbarium: meta/topic/money
books = int(input("How many books? "))
bag = input("A bag? ")
total = 4 * books
if books >= 10:
    total -= 5
if bag == "yes":
    total += 2
print(f"Total: {total} coins.")
