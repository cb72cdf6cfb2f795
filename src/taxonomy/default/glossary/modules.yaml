module:
  __future__:
    text:
      en: It turns on features of later versions of Python.
      fr: Il active des nouveautés de versions ultérieures de Python.
  abc:
    text:
      en: It defines abstract classes.
      fr: Il définit des classes abstraites.
  argparse:
    text:
      en: It reads the options of a command line.
      fr: Il lit les options d’une ligne de commande.
  array:
    text:
      en: It offers compact arrays of numbers.
      fr: Il offre des tableaux compacts de nombres.
  asyncio:
    text:
      en: It runs coroutines.
      fr: Il exécute des coroutines.
  base64:
    text:
      en: It writes bytes as plain text.
      fr: Il écrit des octets sous forme de texte.
  bisect:
    text:
      en: It searches a sorted list by halves.
      fr: Il cherche par dichotomie dans une liste triée.
  calendar:
    text:
      en: It knows weekdays, months and leap years.
      fr: Il connaît les jours de la semaine, les mois et les années bissextiles.
  cmath:
    text:
      en: It offers mathematical functions on complex numbers.
      fr: Il offre des fonctions mathématiques sur les complexes.
  collections:
    text:
      en: It offers more containers, such as queues and counters.
      fr: Il offre d’autres conteneurs, comme des files et des compteurs.
  collections.abc:
    text:
      en: It names the kinds of containers, such as `Iterable`.
      fr: Il nomme les sortes de conteneurs, comme `Iterable`.
  contextlib:
    text:
      en: It helps to write context managers.
      fr: Il aide à écrire des gestionnaires de contexte.
  copy:
    text:
      en: It copies objects, in depth if need be.
      fr: Il copie des objets, en profondeur au besoin.
  csv:
    text:
      en: It reads and writes tables as comma-separated values.
      fr: Il lit et écrit des tableaux au format CSV.
  dataclasses:
    text:
      en: It writes the routine methods of classes that hold data.
      fr: Il écrit les méthodes de routine des classes de données.
  datetime:
    text:
      en: It handles dates, times and durations.
      fr: Il manipule dates, heures et durées.
  decimal:
    text:
      en: It computes exactly with decimal numbers.
      fr: Il calcule exactement avec des décimaux.
  doctest:
    text:
      en: It runs the examples written in docstrings.
      fr: Il exécute les exemples écrits dans les docstrings.
  enum:
    text:
      en: It defines sets of named constants.
      fr: Il définit des ensembles de constantes nommées.
  fractions:
    text:
      en: It computes exactly with fractions.
      fr: Il calcule exactement avec des fractions.
  functools:
    text:
      en: It offers tools on functions, such as caching.
      fr: Il offre des outils sur les fonctions, comme la mémoïsation.
  hashlib:
    text:
      en: It computes the fingerprint of data.
      fr: Il calcule l’empreinte de données.
  heapq:
    text:
      en: It keeps a list as a priority queue.
      fr: Il gère une liste comme une file de priorité.
  io:
    text:
      en: It offers streams, in memory too.
      fr: Il offre des flux, y compris en mémoire.
  itertools:
    text:
      en: "It combines iterators: products, permutations and more."
      fr: "Il combine des itérateurs : produits, permutations, etc."
  json:
    text:
      en: It reads and writes data as JSON.
      fr: Il lit et écrit des données en JSON.
  logging:
    text:
      en: It records what a program does.
      fr: Il consigne ce que fait un programme.
  math:
    text:
      en: It offers mathematical functions and constants.
      fr: Il offre des fonctions et des constantes mathématiques.
  multiprocessing:
    text:
      en: It shares work between several processes.
      fr: Il répartit un travail entre plusieurs processus.
  operator:
    text:
      en: It offers the operators as functions.
      fr: Il offre les opérateurs sous forme de fonctions.
  os:
    text:
      en: It talks to the operating system.
      fr: Il dialogue avec le système d’exploitation.
  os.path:
    text:
      en: It handles file paths as strings.
      fr: Il manipule les chemins de fichiers comme des chaînes.
  pathlib:
    text:
      en: It handles file paths as objects.
      fr: Il manipule les chemins de fichiers comme des objets.
  pickle:
    text:
      en: It saves Python objects and loads them back.
      fr: Il enregistre des objets Python et les recharge.
  pprint:
    text:
      en: It prints nested data readably.
      fr: Il affiche lisiblement des données imbriquées.
  queue:
    text:
      en: It offers queues that threads can share.
      fr: Il offre des files que des fils d’exécution peuvent partager.
  random:
    text:
      en: It draws numbers and items at random.
      fr: Il tire des nombres et des éléments au hasard.
  re:
    text:
      en: It searches text with regular expressions.
      fr: Il cherche dans un texte par expressions régulières.
  secrets:
    text:
      en: It draws random values that are fit for passwords.
      fr: Il tire des valeurs aléatoires dignes de mots de passe.
  socket:
    text:
      en: It exchanges data over a network.
      fr: Il échange des données sur un réseau.
  sqlite3:
    text:
      en: It queries a SQL database kept in a file.
      fr: Il interroge une base SQL contenue dans un fichier.
  statistics:
    text:
      en: It computes means, medians and deviations.
      fr: Il calcule moyennes, médianes et écarts.
  string:
    text:
      en: It offers alphabets and other sets of characters.
      fr: Il offre des alphabets et d’autres jeux de caractères.
  struct:
    text:
      en: It packs numbers into bytes.
      fr: Il range des nombres dans des octets.
  subprocess:
    text:
      en: It runs other programs.
      fr: Il lance d’autres programmes.
  sys:
    text:
      en: "It reaches the interpreter: arguments, streams and exit."
      fr: "Il donne accès à l’interpréteur : arguments, flux et sortie."
  textwrap:
    text:
      en: It breaks and indents paragraphs.
      fr: Il coupe et indente des paragraphes.
  threading:
    text:
      en: It runs several tasks in one process.
      fr: Il exécute plusieurs tâches dans un même processus.
  time:
    text:
      en: It reads the clock, and waits.
      fr: Il lit l’horloge, et fait attendre.
  timeit:
    text:
      en: It measures how long some code takes.
      fr: Il mesure la durée d’un bout de code.
  tkinter:
    text:
      en: It builds windows with buttons and fields.
      fr: Il construit des fenêtres avec boutons et champs.
  tomllib:
    text:
      en: It reads TOML files.
      fr: Il lit les fichiers TOML.
  turtle:
    text:
      en: It draws by moving a pen on the screen.
      fr: Il dessine en déplaçant un crayon à l’écran.
  typing:
    text:
      en: It offers the vocabulary of type annotations.
      fr: Il offre le vocabulaire des annotations de type.
  unittest:
    text:
      en: It organizes and runs tests.
      fr: Il organise et exécute des tests.
  zoneinfo:
    text:
      en: It knows time zones.
      fr: Il connaît les fuseaux horaires.

library:
  matplotlib:
    text:
      en: It draws charts.
      fr: Cette bibliothèque trace des graphiques.
  matplotlib.pyplot:
    text:
      en: It draws charts.
      fr: Cette bibliothèque trace des graphiques.
  numpy:
    text:
      en: It computes on arrays of numbers.
      fr: Cette bibliothèque calcule sur des tableaux de nombres.
  pandas:
    text:
      en: It handles tables of data.
      fr: Cette bibliothèque manipule des tables de données.
  pygame:
    text:
      en: It makes games, with pictures and sound.
      fr: Cette bibliothèque sert à faire des jeux, avec images et sons.
  pytest:
    text:
      en: It runs tests.
      fr: Cette bibliothèque exécute des tests.
  requests:
    text:
      en: It fetches pages and data from the web.
      fr: Cette bibliothèque récupère des pages et des données sur le web.
  scipy:
    text:
      en: It offers scientific algorithms.
      fr: Cette bibliothèque offre des algorithmes scientifiques.
  sympy:
    text:
      en: It computes with symbols.
      fr: Cette bibliothèque fait du calcul formel.
