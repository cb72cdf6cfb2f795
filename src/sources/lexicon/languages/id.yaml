# Indonesian
exercise: latihan, soal
solution: jawaban
task: buatlah, tulislah
