# Catalan
exercise: exercici
