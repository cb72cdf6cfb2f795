# Indonesian
exercise: latihan, soal
solution: jawaban
