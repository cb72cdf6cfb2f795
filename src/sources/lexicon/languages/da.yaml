# Danish
exercise: øvelse
