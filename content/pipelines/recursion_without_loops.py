# Recursion instead of a loop
# For a first session on recursion: functions that call themselves and hold no loop.
[
    {"operation": "impart", "data": ["(basics|conditions|loops|functions|strings)/.+.py"]},
    {"operation": "include", "data": [("def/subroutine/recursive", "not contains", "flow/loop")]},
]
