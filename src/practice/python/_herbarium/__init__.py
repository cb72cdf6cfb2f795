"""Runs and checks a program inside Pyodide. src/practice/types.ts has what goes in and out."""
