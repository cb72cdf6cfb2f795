import:
  title: imports
  text: Using code that lives in another file.
  example: |-
    import math

import/alias:
  title: import with as
  text: "`as` gives a shorter or clearer name to what is imported."
  example: |-
    import turtle as pen

import/personal:
  title: importing your own module
  text: Reuses a program of the same collection.
  example: |-
    from . import geometry

import/standard:
  title: standard library
  text: The modules that come with Python.
  example: |-
    import random

import/standard/{module}:
  title: module {module}
  text: Imports `{module}`, which comes with Python.
  example: |-
    import {module}

import/standard/{module}/{member}:
  title: "{module}.{member}"
  text: Uses `{member}`, from the standard module `{module}`.
  example: |-
    from {module} import {member}

import/standard/{module}/*:
  title: everything from {module}
  text: Imports all the names of `{module}` at once, at the risk of hiding others.
  example: |-
    from {module} import *

import/third_party:
  title: third-party libraries
  text: Modules that have to be installed, for instance with `pip`.
  example: |-
    import numpy

import/third_party/{library}:
  title: library {library}
  text: Imports `{library}`, which does not come with Python.
  example: |-
    import {library}

import/third_party/{library}/{member}:
  title: "{library}.{member}"
  text: Uses `{member}`, from the third-party module `{library}`.
  example: |-
    from {library} import {member}

import/third_party/{library}/*:
  title: everything from {library}
  text: Imports all the names of `{library}` at once, at the risk of hiding others.
  example: |-
    from {library} import *
