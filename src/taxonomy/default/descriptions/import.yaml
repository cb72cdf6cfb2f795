import:
  title:
    en: imports
    fr: imports
  text:
    en: Using code that lives in another file.
    fr: Utiliser du code qui se trouve dans un autre fichier.
  example: |-
    import math

import/alias:
  title:
    en: import under another name
    fr: import sous un autre nom
  text:
    en: "`as` gives a shorter or clearer name to what is imported."
    fr: "`as` donne un nom plus court ou plus clair à ce qui est importé."
  example: |-
    import turtle as pen

import/personal:
  title:
    en: import of another program
    fr: import d’un autre programme
  text:
    en: Reuses a program of the same collection.
    fr: Réutilise un programme de la même collection.
  example: |-
    from . import geometry

import/standard:
  title:
    en: standard library
    fr: bibliothèque standard
  text:
    en: The modules that come with Python.
    fr: Les modules livrés avec Python.
  example: |-
    import random

import/standard/{module}:
  title:
    en: module {module}
    fr: module {module}
  text:
    en: Imports `{module}`, which comes with Python.
    fr: Importe `{module}`, livré avec Python.
  example: |-
    import {module}

import/standard/{module}/{member}:
  title:
    en: "{module}.{member}"
    fr: "{module}.{member}"
  text:
    en: Uses `{member}`, from the standard module `{module}`.
    fr: Utilise `{member}`, du module standard `{module}`.
  example: |-
    from {module} import {member}

import/standard/{module}/*:
  title:
    en: everything from {module}
    fr: tout le module {module}
  text:
    en: Imports all the names of `{module}` at once, at the risk of hiding others.
    fr: Importe d’un coup tous les noms de `{module}`, au risque d’en masquer d’autres.
  example: |-
    from {module} import *

import/third_party:
  title:
    en: third-party libraries
    fr: bibliothèques tierces
  text:
    en: Modules that have to be installed, for instance with `pip`.
    fr: Les modules qu’il faut installer, par exemple avec `pip`.
  example: |-
    import numpy

import/third_party/{library}:
  title:
    en: library {library}
    fr: bibliothèque {library}
  text:
    en: Imports `{library}`, which does not come with Python.
    fr: Importe `{library}`, qui n’est pas livré avec Python.
  example: |-
    import {library}

import/third_party/{library}/{member}:
  title:
    en: "{library}.{member}"
    fr: "{library}.{member}"
  text:
    en: Uses `{member}`, from the third-party module `{library}`.
    fr: Utilise `{member}`, du module tiers `{library}`.
  example: |-
    from {library} import {member}

import/third_party/{library}/*:
  title:
    en: everything from {library}
    fr: tout le module {library}
  text:
    en: Imports all the names of `{library}` at once, at the risk of hiding others.
    fr: Importe d’un coup tous les noms de `{library}`, au risque d’en masquer d’autres.
  example: |-
    from {library} import *
