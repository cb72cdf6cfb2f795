taxa:
  import:
    title: imports
    text: Utiliser du code qui se trouve dans un autre fichier.
  import/alias:
    title: import avec as
    text: "`as` donne un nom plus court ou plus clair à ce qui est importé."
  import/personal:
    title: import d’un module personnel
    text: Réutilise un programme de la même collection.
  import/standard:
    title: bibliothèque standard
    text: Les modules livrés avec Python.
  import/standard/{module}:
    title: module {module}
    text: Importe `{module}`, livré avec Python.
  import/standard/{module}/{member}:
    title: "{module}.{member}"
    text: Utilise `{member}`, du module standard `{module}`.
  import/standard/{module}/*:
    title: tout le module {module}
    text: Importe d’un coup tous les noms de `{module}`, au risque d’en masquer d’autres.
  import/third_party:
    title: bibliothèques tierces
    text: Les modules qu’il faut installer, par exemple avec `pip`.
  import/third_party/{library}:
    title: bibliothèque {library}
    text: Importe `{library}`, qui n’est pas livré avec Python.
  import/third_party/{library}/{member}:
    title: "{library}.{member}"
    text: Utilise `{member}`, du module tiers `{library}`.
  import/third_party/{library}/*:
    title: tout le module {library}
    text: Importe d’un coup tous les noms de `{library}`, au risque d’en masquer d’autres.
