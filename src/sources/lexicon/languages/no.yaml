# Norwegian
exercise: oppgave
solution: løsning
