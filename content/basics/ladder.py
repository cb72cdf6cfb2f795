# herbarium: meta/topic/geometry
from math import sqrt

length = float(input("Length of the ladder? "))
distance = float(input("Distance from the trunk? "))
height = sqrt(length**2 - distance**2)
print(f"The ladder reaches {height:.2f} m.")
