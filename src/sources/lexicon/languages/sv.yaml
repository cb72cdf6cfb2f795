# Swedish
exercise: övning, uppgift
solution: lösning, svar, facit
hint: ledtråd
task: skriv
