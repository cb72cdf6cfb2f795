# Finnish
exercise: tehtävä, harjoitus
solution: ratkaisu, malliratkaisu, vastaus
hint: vihje
task: kirjoita, tee ohjelma
placeholder: ratkaisu tähän
