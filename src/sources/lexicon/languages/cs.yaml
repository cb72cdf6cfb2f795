# Czech
exercise: úloha, úkol, cvičení
solution: řešení
task: napiš, napište, vytvoř, vytvořte
