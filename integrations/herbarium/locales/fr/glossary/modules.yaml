glossary:
  module:
    __future__:
      text: Il active des nouveautés de versions ultérieures de Python.
    abc:
      text: Il définit des classes abstraites.
    argparse:
      text: Il lit les options d’une ligne de commande.
    array:
      text: Il offre des tableaux compacts de nombres.
    asyncio:
      text: Il exécute des coroutines.
    base64:
      text: Il écrit des octets sous forme de texte.
    bisect:
      text: Il cherche par dichotomie dans une liste triée.
    calendar:
      text: Il connaît les jours de la semaine, les mois et les années bissextiles.
    cmath:
      text: Il offre des fonctions mathématiques sur les complexes.
    collections:
      text: Il offre d’autres conteneurs, comme des files et des compteurs.
    collections.abc:
      text: Il nomme les sortes de conteneurs, comme `Iterable`.
    contextlib:
      text: Il aide à écrire des gestionnaires de contexte.
    copy:
      text: Il copie des objets, en profondeur au besoin.
    csv:
      text: Il lit et écrit des tableaux au format CSV.
    dataclasses:
      text: Il écrit les méthodes de routine des classes de données.
    datetime:
      text: Il manipule dates, heures et durées.
    decimal:
      text: Il calcule exactement avec des décimaux.
    doctest:
      text: Il exécute les exemples écrits dans les docstrings.
    enum:
      text: Il définit des ensembles de constantes nommées.
    fractions:
      text: Il calcule exactement avec des fractions.
    functools:
      text: Il offre des outils sur les fonctions, comme la mémoïsation.
    hashlib:
      text: Il calcule l’empreinte de données.
    heapq:
      text: Il gère une liste comme une file de priorité.
    io:
      text: Il offre des flux, y compris en mémoire.
    itertools:
      text: "Il combine des itérateurs : produits, permutations, etc."
    json:
      text: Il lit et écrit des données en JSON.
    logging:
      text: Il consigne ce que fait un programme.
    math:
      text: Il offre des fonctions et des constantes mathématiques.
    multiprocessing:
      text: Il répartit un travail entre plusieurs processus.
    operator:
      text: Il offre les opérateurs sous forme de fonctions.
    os:
      text: Il dialogue avec le système d’exploitation.
    os.path:
      text: Il manipule les chemins de fichiers comme des chaînes.
    pathlib:
      text: Il manipule les chemins de fichiers comme des objets.
    pickle:
      text: Il enregistre des objets Python et les recharge.
    pprint:
      text: Il affiche lisiblement des données imbriquées.
    queue:
      text: Il offre des files que des fils d’exécution peuvent partager.
    random:
      text: Il tire des nombres et des éléments au hasard.
    re:
      text: Il cherche dans un texte par expressions régulières.
    secrets:
      text: Il tire des valeurs aléatoires dignes de mots de passe.
    socket:
      text: Il échange des données sur un réseau.
    sqlite3:
      text: Il interroge une base SQL contenue dans un fichier.
    statistics:
      text: Il calcule moyennes, médianes et écarts.
    string:
      text: Il offre des alphabets et d’autres jeux de caractères.
    struct:
      text: Il range des nombres dans des octets.
    subprocess:
      text: Il lance d’autres programmes.
    sys:
      text: "Il donne accès à l’interpréteur : arguments, flux et sortie."
    textwrap:
      text: Il coupe et indente des paragraphes.
    threading:
      text: Il exécute plusieurs tâches dans un même processus.
    time:
      text: Il lit l’horloge, et fait attendre.
    timeit:
      text: Il mesure la durée d’un bout de code.
    tkinter:
      text: Il construit des fenêtres avec boutons et champs.
    tomllib:
      text: Il lit les fichiers TOML.
    turtle:
      text: Il dessine en déplaçant un crayon à l’écran.
    typing:
      text: Il offre le vocabulaire des annotations de type.
    unittest:
      text: Il organise et exécute des tests.
    zoneinfo:
      text: Il connaît les fuseaux horaires.
  library:
    matplotlib:
      text: Cette bibliothèque trace des graphiques.
    matplotlib.pyplot:
      text: Cette bibliothèque trace des graphiques.
    numpy:
      text: Cette bibliothèque calcule sur des tableaux de nombres.
    pandas:
      text: Cette bibliothèque manipule des tables de données.
    pygame:
      text: Cette bibliothèque sert à faire des jeux, avec images et sons.
    pytest:
      text: Cette bibliothèque exécute des tests.
    requests:
      text: Cette bibliothèque récupère des pages et des données sur le web.
    scipy:
      text: Cette bibliothèque offre des algorithmes scientifiques.
    sympy:
      text: Cette bibliothèque fait du calcul formel.
