"""Runs and checks a program inside Pyodide. src/practice/types.ts describes what goes in and out."""
