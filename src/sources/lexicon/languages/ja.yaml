# Japanese
exercise: 演習, 演習問題, 練習問題, 課題
exerciseBeforeNumber: 問
sheet: 課題
solution: 解答例, 答え
hint: ヒント
contents: 目次
output: 出力
input: 入力
run: 実行
task: 作成, 書いて, 書きなさい, 実装
