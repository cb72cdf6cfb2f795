# Hebrew
exercise: תרגיל
solution: פתרון
