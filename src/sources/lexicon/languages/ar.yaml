# Arabic
exercise: تمرين
solution: الحل
