# Hungarian
exercise: feladat
solution: megoldás
