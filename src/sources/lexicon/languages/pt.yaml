# Portuguese
exercise: exercício, questão, tarefa, atividade
exercises: exercícios
solution: solução, soluções, resposta, respostas, resolução, gabarito
beforeSolution: uma, possível
afterSolution: do
hint: dica, dicas
readme: leiame, leia me
exam: exame, prova
output: saída*
run: execução
layout: arquivo
task: escreva, faça, crie, implemente, desenvolva, elabore
debug: corrija
student: aluno, alunos
teacher: professor
version: versão
placeholder: seu código, código aqui, solução aqui
