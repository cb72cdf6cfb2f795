# Russian
exercise: упражнение, задание, задача, вопрос
exercises: упражнения, задания, задачи
exerciseBeforeNumber: упр
solution: решение, решения, ответ, ответы
beforeSolution: показать
afterSolution: к
draft: черновик
begin: начало
end: конец
hint: подсказка
statement: условие
statementPart: описание
contents: содержание
title: название
credit: автор
output: вывод*, выходн*
input: ввод*, входн*
run: выполнен*
example: >-
  *пример*
layout: файл*, формат*
task: >-
  напишите, написать, напиши, реализуйте, создайте, выведите, создать, сделать, вывести,
  переделать, дополнить
debug: исправьте
placeholder: ваш код, код здесь
usage: пример*, например
