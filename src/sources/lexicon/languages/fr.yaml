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
