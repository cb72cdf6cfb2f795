"""Hello, garden

Every program needs a way to talk to the person who runs it. In Python, that is `print`.

Write a program that displays these two lines, exactly as they are:

```text
Hello, garden!
Today we plant our first program.
```

Then remove one of the quotation marks, run it again, and read what Python has to say. You will
meet that message again, so you may as well meet it on purpose.
"""

print("Hello, garden!")
print("Today we plant our first program.")
