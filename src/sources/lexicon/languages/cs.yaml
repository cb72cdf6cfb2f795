# Czech
exercise: úloha, úkol, cvičení
solution: řešení
