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
draft: brouillon
answerKey: barème, résolu
beforeAnswerKey: avec
copy: copie
begin: début
end: fin
markerFiller: de, du, des, la, ici
forTeachers: test caché, tests cachés, tests secrets, barème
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
negative: négati*, relatif*
positive: positi*, naturel*
zero: zéro, nul, nulle
integers: entiers, nombres
whole: entier*
decimals: décimal*, arrondi*, après la virgule
empty: vide, vides
filled: non vide*, jamais vide, pas vide, au moins un, au moins une
distinct: distinct*, sans doublon*
sorted: trié*, trier, trie, croissant*, alphabétique
order: ordre, invers*, décroissant*, envers
anyOrder: ordre quelconque, n'importe quel ordre
ties: égalité, premier, première, dernier, dernière
sameLength: même longueur, même taille
capitals: majuscule*, minuscule*, casse
unchanged: nouvelle liste, nouveau tableau, sans modifier, pas modifi*, pas être modifi*, inchangé*
inPlace: en place, modifi*
invalid: invalide*, valide*, erreur, lève, redemande*
otherwise: sinon, tout autre
text: chaîne*, texte, mot
sentence: mots, ligne, lignes, texte
textName: nom, prénom
character: lettre, caractère, car
list: liste, listes, tableau, tab, valeurs, nombres
lowerEnd: début, mini, inf
upperEnd: fin, maxi, sup
rangeStart: de, entre
rangeEnd: à, et
atLeast: au moins
orMore: ou plus
atMost: au plus, jusqu'à
above: supérieur à, plus de
below: inférieur à, moins de
yesAndNo: oui non, Oui Non, O N
usage: exemple, exemples, utilisation
