# French
exercise: exercice, problème, défi, tâche, activité
exercises: exercices
exerciseBeforeNumber: exo
step: partie
solution: corrigé, corrigés, réponse, réponses
beforeSolution: >-
  clique, cliquez, cliquer, ici, pour, voir, afficher, la, le, un, une, ma, proposition, exemple,
  éléments, de
afterSolution: >-
  de, du, des, avec, en, possible, possibles, détaillé, détaillée, proposé, proposée, commenté,
  commentée, complète, partielle
hint: indice, indices, indication, indications, aide, coup de pouce
statement: énoncé, consigne, consignes, sujet
statementPart: objectif, objectifs, préambule
readme: lisezmoi, lisez moi
contents: sommaire, table des matières
unfinished: compléter
main: exo
exam: examen, contrôle, partiel
title: titre
credit: auteur, auteurs
header: nom
output: sortie*, affich*, résult*, imprim*
input: entrée*
run: exécution
example: exempl*
layout: fichier, formul*
task: >-
  écrire, écrivez, écris, créer, créez, programmer, compléter, complétez, afficher, affichez,
  définir, modifier, coder, demander
debug: corriger le*, corrigez, trouver l'erreur, trouvez l'erreur, déboguer
student: élève, élèves, étudiant, étudiants
teacher: prof, professeur, enseignant
placeholder: votre code, ton code, à compléter, à vous de jouer, code ici
sitePage: à propos, glossaire
