# Persian
exercise: تمرین
