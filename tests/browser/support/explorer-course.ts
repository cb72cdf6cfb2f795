/** A course small enough for a test to name all of its results. */
export const content = {
  "hello.py": '"""Hello\n\nGreet the *world*.\n"""\nprint("hello")\n',
  "count.py": '"""Count\n\nCount to three.\n"""\nfor i in range(3):\n    print(i)\n',
  "sign.py": '"""=Sign <img src=x>"""\nx = 1\nif x > 0:\n    print(x)\n',
  "odds.py": '"""Odds"""\nfor i in range(9):\n    if i % 2:\n        print(i)\n',
  "find.py": '"""Find"""\ndef find(xs):\n    for x in xs:\n        if x:\n            return x\n',
  "user.py": '"""User"""\nfrom find import find\nprint(find([1]))\n',
  "week_1/bye.py": 'print("bye")\n',
  "broken.py": "print(\n",
  "exams/finale.py": "x = 1  # herbarium: meta/publish/never meta/topic/mystery\n",
  "loops_pipe.py": `# First loops
# Before any function.
[
    {"operation": "include", "data": ["flow/loop"]},  # not the mystery
    {"operation": "exclude", "data": ["def", "exams/finale.py"]},
]`,
  "pipelines/listed.py": '[{"operation": "include", "data": "echo hello.py"}]',
  "pipelines/private.py": "# herbarium: meta/publish/never\n[]",
};
export const ALL = [
  "broken.py",
  "count.py",
  "find.py",
  "hello.py",
  "odds.py",
  "sign.py",
  "user.py",
  "week_1/bye.py",
];
export const LOOPS = ["count.py", "find.py", "odds.py"];
export const NESTED = ["flow/loop", "contains", "flow/conditional"];
