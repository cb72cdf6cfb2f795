"""The island ferry

The fare depends on the passenger's age:

| Age         | Fare     |
| ----------- | -------- |
| under 4     | free     |
| 4 to 17     | 5 coins  |
| 18 to 64    | 12 coins |
| 65 and over | 7 coins  |

Ask for an age and print the fare.

```text
Age? 17
That will be 5 coins.
```

Three comparisons are enough. Test your program on each side of every boundary: that is where
mistakes like to hide.
"""

# herbarium: meta/topic/travel
age = int(input("Age? "))
if age < 4:
    fare = 0
elif age < 18:
    fare = 5
elif age < 65:
    fare = 12
else:
    fare = 7
print(f"That will be {fare} coins.")
