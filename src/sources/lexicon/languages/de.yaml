# German
exercise: Aufgabe, Übung, Übungsaufgabe, Hausaufgabe, Praxisaufgabe, Frage, Uebung
exercises: Aufgaben, Übungen, Übungsaufgaben, Uebungen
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
task: >-
  schreibe, schreib, schreiben, implementiere, implementieren, erstelle, erstellen, ergänze,
  ergänzen, programmiere
debug: korrigiere*, finde den Fehler, finde die Fehler
student: Schüler, Schueler
teacher: Lehrer, Dozent
placeholder: dein Code, Ihr Code, Code hier, Lösung hier
worksheet: Übungsblatt, Aufgabenblatt, Blatt
