# Polish
exercise: zadanie, ćwiczenie, pytanie
exercises: zadania, ćwiczenia
solution: rozwiązanie, odpowiedź, rozwiązania
hint: wskazówka, podpowiedź
task: napisz, zaimplementuj, utwórz, wypisz, stwórz
debug: popraw
placeholder: twój kod, tutaj … kod
begin: początek
end: koniec
