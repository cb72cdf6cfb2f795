"""Will it go through the letterbox?

The slot of the letterbox is 25 cm wide and 4 cm high. Ask for the width and the height of a parcel,
and say whether it goes through. The postman may give it a quarter turn, so that its width becomes
its height.

```text
Width? 3
Height? 21
It goes through.
```

Give a name to each of the two ways to succeed, and your `if` will read like a sentence.
"""

# herbarium: meta/topic/geometry
SLOT_WIDTH = 25
SLOT_HEIGHT = 4

width = int(input("Width? "))
height = int(input("Height? "))
fits_as_it_is = width <= SLOT_WIDTH and height <= SLOT_HEIGHT
fits_once_turned = height <= SLOT_WIDTH and width <= SLOT_HEIGHT
if fits_as_it_is or fits_once_turned:
    print("It goes through.")
else:
    print("Ring the bell.")
