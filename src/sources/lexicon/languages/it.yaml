# Italian
exercise: esercizio, domanda, quesito
exercises: esercizi
solution: soluzione, soluzioni, risposta, correzione
draft: bozza
answerKey: svolto
begin: inizio
end: fine
markerFiller: della
forTeachers: test nascosti
hint: suggerimento
output: uscita
input: ingresso
run: esecuzione
example: esempio
task: scrivi, scrivere, scrivete, scriva, realizzare, realizzi, implementare, stampa, creare
debug: correggi, correggere
student: studente, studenti
teacher: docente
version: versione
placeholder: scrivi qui, tuo codice, codice qui
statement: testo, traccia
usage: esempio, esempi
