# A decision inside a loop
# For a class that knows `if` and has just met `for`: exercises that need the two together,
# and no function yet.
[
    {"operation": "impart", "data": ["basics/.+.py", "conditions/.+.py", "loops/lighthouse.py"]},
    {"operation": "exclude", "data": ["def", "exams/.+.py"]},
    {"operation": "include", "data": [("flow/loop", "contains", "flow/conditional")]},
]
