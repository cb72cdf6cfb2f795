# Dutch
exercise: oefening, opgave, opdracht, vraag
exercises: oefeningen, opgaven
solution: oplossing, antwoord, uitwerking
