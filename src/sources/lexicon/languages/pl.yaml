# Polish
exercise: zadanie, ćwiczenie, pytanie
exercises: zadania, ćwiczenia
solution: rozwiązanie, odpowiedź
hint: wskazówka, podpowiedź
