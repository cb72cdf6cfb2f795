# German
exercise: Aufgabe, Übung, Übungsaufgabe, Hausaufgabe, Praxisaufgabe, Frage, Uebung
exercises: Aufgaben, Übungen, Übungsaufgaben, Uebungen
sheet: Hausaufgabe*
solution: Lösung, Lösungen, Loesung, Loesungen, Musterlösung, Lösungsvorschlag, Antwort
beforeSolution: die, eine, mögliche
afterSolution: zu, zur, anzeigen
draft: Entwurf
answerKey: gelöst, Erwartungshorizont
beforeAnswerKey: mit
copy: Kopie
begin: Anfang, Beginn
end: Ende
markerFiller: der, des
forTeachers: versteckte Tests
hint: Hinweis zur Lösung, Tipp
statement: Aufgabenstellung
readme: liesmich
contents: Inhalt, Inhaltsverzeichnis
exam: Klausur
title: Titel
output: >-
  *ausgabe*
input: >-
  *eingabe*
example: >-
  *beispiel*
layout: Datei
task: >-
  schreibe, schreib, schreiben, implementiere, implementieren, erstelle, erstellen, ergänze,
  ergänzen, programmiere
debug: korrigiere*, finde den Fehler, finde die Fehler
student: Schüler, Schueler
teacher: Lehrer, Dozent
placeholder: dein Code, Ihr Code, Code hier, Lösung hier
worksheet: Übungsblatt, Aufgabenblatt, Blatt
negative: negativ*
positive: positiv*, natürliche*, nicht negativ*
zero: >-
  Null
integers: Zahlen
whole: ganze*, Ganzzahl*
decimals: Nachkommastelle*, gerundet*, runde*
empty: leer*
filled: nicht leer*, nichtleer*, mindestens ein*
distinct: verschieden*
sorted: sortier*, aufsteigend*, alphabetisch*
order: Reihenfolge, rückwärts, umgekehrt*, absteigend*
anyOrder: beliebiger Reihenfolge
ties: erste*, letzte*
sameLength: gleich lang*, gleicher Länge
capitals: Großbuchstabe*, Kleinbuchstabe*, Kleinschreibung
unchanged: neue Liste, unverändert, nicht veränder*
inPlace: veränder*
invalid: ungültig*, gültig*, Fehler*
otherwise: sonst, ansonsten, andernfalls
text: Zeichenkette*, Wort, Satz
sentence: Satz, Wörter
character: Buchstabe, Zeichen
list: Zahlen, Werte
rangeStart: von, zwischen
rangeEnd: bis, und
atLeast: mindestens
atMost: höchstens
above: größer als
below: kleiner als
yesAndNo: ja nein, j n
usage: >-
  *beispiel*, Aufruf
