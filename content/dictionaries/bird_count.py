"""The garden bird count

For one hour, you write down every bird that lands in the garden. Write `tally(sightings)`, which
turns that list into a dictionary from each species to its number of visits. Then print a bar chart.

```text
robin   ##
sparrow ####
wren    #
```

The first robin is a special case, since it is not in the dictionary yet. `get` can supply a
default.
"""


# herbarium: meta/topic/nature
def tally(sightings):
    visits = {}
    for bird in sightings:
        visits[bird] = visits.get(bird, 0) + 1
    return visits


if __name__ == "__main__":
    seen = ["robin", "sparrow", "sparrow", "wren", "robin", "sparrow", "sparrow"]
    for species, count in tally(seen).items():
        print(f"{species:8}{'#' * count}")
