# Finnish
exercise: tehtävä, harjoitus
solution: ratkaisu, malliratkaisu, vastaus
hint: vihje
