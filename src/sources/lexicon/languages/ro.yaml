# Romanian
exercise: exercițiu, exercițiul
