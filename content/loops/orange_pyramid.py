r"""A pyramid of oranges

The greengrocer stacks oranges in a square pyramid: 1 on top, 4 below it, then 9, and so on. A
pyramid of $n$ layers thus takes

$$
\sum_{k=1}^{n} k^2 = 1 + 4 + 9 + \dots + n^2
$$

oranges. Ask for $n$, and work out the sum with a loop, one layer at a time.

```text
How many layers? 8
You need 204 oranges.
```

Check your result against the formula $n(n+1)(2n+1)/6$.
"""

# herbarium: meta/topic/mathematics
layers = int(input("How many layers? "))
oranges = 0
for side in range(1, layers + 1):  # herbarium: complexity:O(n)...
    oranges += side * side  # herbarium: ...complexity:O(n)
print(f"You need {oranges} oranges.")
