"""The patient piggy bank

Noor puts 1 coin in her piggy bank in the first week, 2 in the second, 3 in the third, and so on.

Ask how many weeks she keeps it up, and print a statement of her savings, week by week.

```text
How many weeks? 5
Week 1: 1 in the bank
Week 2: 3 in the bank
Week 3: 6 in the bank
Week 4: 10 in the bank
Week 5: 15 in the bank
```

She wants a bicycle that costs 1,300 coins. Will a year be enough?
"""

# herbarium: meta/topic/money
weeks = int(input("How many weeks? "))
savings = 0
for week in range(1, weeks + 1):
    savings += week
    print(f"Week {week}: {savings} in the bank")
