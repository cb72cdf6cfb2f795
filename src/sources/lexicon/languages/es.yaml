# Spanish
exercise: ejercicio, pregunta, problema, tarea, reto, desafío, actividad
exercises: ejercicios
exerciseBeforeNumber: ej
solution: solución, soluciones, respuesta, respuestas
beforeSolution: ver, mostrar, una, posible, haz, clic, aquí, para
afterSolution: del
draft: borrador
answerKey: resuelto, clave
beforeAnswerKey: con
copy: copia
begin: inicio, comienzo
end: fin
markerFiller: de, del, la
forTeachers: pruebas ocultas, tests ocultos
hint: pista, pistas
statement: enunciado, instrucciones
statementPart: objetivo, objetivos
readme: léeme
contents: índice
exam: examen, prueba
title: título
credit: autor, autora
header: nombre
output: salida*, imprim*
input: entrada*
run: ejecución
example: ejemplo*
layout: archivo
task: >-
  escribir, escribe, escriba, crear, crea, implementar, implementa, completar, definir, realizar
debug: corregir, corrige el*, depurar
student: alumno, alumnos, estudiante
teacher: profesor, docente
placeholder: tu código, código aquí, escribe … aquí, solución aquí
negative: negativ*
positive: positiv*, no negativ*
zero: cero
integers: enteros, números
whole: entero*
decimals: decimal*, redonde*
empty: vacía, vacío
filled: no vacía, no vacío, al menos un*
distinct: distint*, sin repeti*
sorted: ordena*, creciente, ascendente, alfabétic*
order: orden, invertid*, al revés
anyOrder: cualquier orden
ties: empate, primer*, últim*
sameLength: misma longitud, mismo tamaño
capitals: mayúscula*, minúscula*
unchanged: nueva lista, otra lista, sin modificar
invalid: inválid*, válid*
otherwise: en otro caso, caso contrario
text: cadena*, texto, palabra, frase
sentence: frase*, palabras, nombre completo
character: letra, carácter
list: lista, listas, valores, números
lowerEnd: inicio, mínimo
upperEnd: máximo
rangeStart: desde, del
rangeEnd: y, hasta, al
atLeast: al menos, como mínimo
orMore: o más
atMost: como máximo
above: mayor que
below: menor que
yesAndNo: sí no, si no
usage: ejemplo, ejemplos, uso
