# Vietnamese
exercise: bài tập
solution: lời giải
