"""What can be tried: a script, a function, a class."""
