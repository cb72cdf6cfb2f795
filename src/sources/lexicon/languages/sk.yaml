# Slovak
solution: riešenie
