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
