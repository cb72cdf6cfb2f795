# Dutch
exercise: oefening, opgave, opdracht, vraag
exercises: oefeningen, opgaven
solution: oplossing, antwoord, uitwerking
task: schrijf, maak, implementeer
student: leerling
teacher: leraar, docent
placeholder: jouw code, je code hier
begin: begin
end: einde, eind
