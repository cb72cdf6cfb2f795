# Portuguese
exercise: exercício, questão, tarefa, atividade
exercises: exercícios
solution: solução, soluções, resposta, respostas, resolução, gabarito
beforeSolution: uma, possível
afterSolution: do
draft: rascunho
answerKey: resolvido
beforeAnswerKey: com
begin: início
end: fim
markerFiller: da, do
forTeachers: testes ocultos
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
integers: inteiros
whole: inteiro*
decimals: decimais, arredond*
empty: vazia, vazio
filled: não vazia, não vazio, pelo menos um*
sorted: crescente
order: ordem, decrescente
anyOrder: qualquer ordem
ties: primeir*
sameLength: mesmo tamanho
capitals: maiúscula*
unchanged: nova lista, sem alterar
invalid: erro, errad*
otherwise: senão
text: palavra
sentence: palavras, nome completo
textName: nome
rangeEnd: e, até
atLeast: pelo menos, no mínimo
orMore: ou mais
atMost: no máximo
above: maior que
yesAndNo: sim não, S N, s n
usage: exemplo, exemplos
