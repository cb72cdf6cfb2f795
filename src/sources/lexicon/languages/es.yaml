# Spanish
exercise: ejercicio, pregunta, problema, tarea, reto, desafío, actividad
exercises: ejercicios
exerciseBeforeNumber: ej
solution: solución, soluciones, respuesta, respuestas
beforeSolution: ver, mostrar, una, posible, haz, clic, aquí, para
afterSolution: del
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
