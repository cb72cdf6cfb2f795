r"""The family photo

In how many orders can $n$ people line up for a photo? Any of the $n$ can stand on the left, and
the $n - 1$ others then have to line up beside them:

$$
n! = \begin{cases} 1 & \text{if } n = 0 \\ n \times (n - 1)! & \text{otherwise} \end{cases}
$$

Write `line_ups(people)` recursively. For 3 people, then 10:

```text
6
3628800
```

At one photo a second, how long would the family of ten have to keep smiling?
"""


# herbarium: meta/topic/mathematics requires:def/subroutine/recursive forbids:flow/loop
def line_ups(people):
    if people == 0:
        return 1
    return people * line_ups(people - 1)


if __name__ == "__main__":
    print(line_ups(3))
    print(line_ups(10))
