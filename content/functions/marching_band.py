"""The awkward marching band

A band likes to march in a rectangle, with at least two rows and two columns. Twelve musicians can.
Thirteen cannot, because 13 is **prime**: it has exactly two divisors, 1 and itself.

Write `is_prime(number)`, which returns `True` or `False`. With it, the awkward sizes below 30 are:

```text
2 3 5 7 11 13 17 19 23 29
```

As soon as you meet a divisor, you know the answer. When can you be sure that there is none?
"""


# herbarium: meta/topic/mathematics meta/topic/music
def is_prime(number):
    if number < 2:
        return False
    for rows in range(2, number):
        if number % rows == 0:
            return False
    return True


if __name__ == "__main__":
    print(*filter(is_prime, range(30)))
