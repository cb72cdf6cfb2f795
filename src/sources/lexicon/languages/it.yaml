# Italian
exercise: esercizio, domanda, quesito
exercises: esercizi
solution: soluzione, soluzioni, risposta
hint: suggerimento
output: uscita
input: ingresso
run: esecuzione
example: esempio
