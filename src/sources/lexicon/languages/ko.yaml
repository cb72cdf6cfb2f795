# Korean
exercise: 연습, 연습문제, 문제, 과제, 실습
sheet: >-
  *과제*
solution: 정답, 해답, 풀이
hint: 힌트
task: 작성*, 구현*
