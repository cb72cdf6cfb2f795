# Chinese
exercise: 练习, 练习题, 練習, 練習題, 习题, 習題, 问题, 問題, 题目, 作业, 任务
exerciseBeforeNumber: 题
exerciseAroundNumber: 第…题, 第…題, 第…問
sheet: 作业
number: 一, 二, 三, 四, 五, 六, 七, 八, 九, 十
solution: 答案, 参考答案, 參考答案, 解答, 题解
beforeSolution: 查看, 点击
hint: 提示
statementPart: 题目描述
contents: 目录
title: 标题
credit: 作者
output: 输出
input: 输入
run: 运行
example: 例
task: 编写, 編寫, 实现, 请写
placeholder: 你的代码, 在此 … 代码
