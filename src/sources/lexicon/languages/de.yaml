# German
exercise: Aufgabe, Übung, Übungsaufgabe, Hausaufgabe, Praxisaufgabe, Frage
exercises: Aufgaben, Übungen, Übungsaufgaben
sheet: Hausaufgabe*
solution: Lösung, Lösungen, Loesung, Loesungen, Musterlösung, Lösungsvorschlag, Antwort
beforeSolution: die, eine, mögliche
afterSolution: zu, zur, anzeigen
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
