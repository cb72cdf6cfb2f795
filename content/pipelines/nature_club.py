# An afternoon with the nature club
# Exercises on gardens and weather for complete beginners, from the gentlest upwards.
[
    {"operation": "impart", "data": ["basics/hello_garden.py"]},
    {"operation": "include", "data": ["meta/topic/nature"]},
    {"operation": "exclude", "data": ["def/class", "flow/exception", "exams/.+.py"]},
    {"operation": "hide", "data": ["meta"]},
]
