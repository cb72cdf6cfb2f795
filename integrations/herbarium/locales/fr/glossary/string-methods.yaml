glossary:
  string_method:
    capitalize:
      text: Elle met la première lettre en majuscule et les autres en minuscules.
    casefold:
      text: Elle efface la casse, pour comparer des textes en toute langue.
    center:
      text: Elle complète un texte des deux côtés.
    count:
      text: Elle indique combien de fois un morceau de texte apparaît.
    encode:
      text: Elle transforme un texte en octets.
    endswith:
      text: Elle indique si un texte finit par un autre.
    expandtabs:
      text: Elle remplace les tabulations par des espaces.
    find:
      text: Elle donne la première position d’un morceau de texte, ou -1.
    format:
      text: Elle remplit les accolades d’un texte avec ses arguments.
    format_map:
      text: Elle remplit les accolades d’un texte d’après un dictionnaire.
    index:
      text: Elle donne la première position d’un morceau de texte, et échoue s’il est absent.
    isalnum:
      text: Elle indique s’il n’y a que des lettres et des chiffres.
    isalpha:
      text: Elle indique s’il n’y a que des lettres.
    isascii:
      text: Elle indique s’il n’y a que des caractères ASCII.
    isdecimal:
      text: Elle indique s’il n’y a que des chiffres décimaux.
    isdigit:
      text: Elle indique s’il n’y a que des chiffres.
    isidentifier:
      text: Elle indique si un texte a la forme d’un nom Python.
    islower:
      text: Elle indique si les lettres sont toutes en minuscules.
    isnumeric:
      text: Elle indique s’il n’y a que des signes numériques, fractions comprises.
    isprintable:
      text: Elle indique s’il n’y a aucun caractère de contrôle.
    isspace:
      text: Elle indique s’il n’y a que des blancs.
    istitle:
      text: Elle indique si chaque mot commence par sa seule majuscule.
    isupper:
      text: Elle indique si les lettres sont toutes en majuscules.
    join:
      text: Elle colle des chaînes, en intercalant celle-ci.
    ljust:
      text: Elle complète un texte à droite.
    lower:
      text: Elle donne le texte en minuscules.
    lstrip:
      text: Elle retire les blancs du début.
    maketrans:
      text: Elle construit une table pour `translate`.
    partition:
      text: Elle coupe un texte autour de la première occurrence d’un séparateur.
    removeprefix:
      text: Elle retire un début donné, s’il est présent.
    removesuffix:
      text: Elle retire une fin donnée, si elle est présente.
    replace:
      text: Elle remplace chaque occurrence d’un morceau de texte.
    rfind:
      text: Elle donne la dernière position d’un morceau de texte, ou -1.
    rindex:
      text: Elle donne la dernière position d’un morceau de texte, et échoue s’il est absent.
    rjust:
      text: Elle complète un texte à gauche.
    rpartition:
      text: Elle coupe un texte autour de la dernière occurrence d’un séparateur.
    rsplit:
      text: Elle découpe un texte en morceaux, en partant de la fin.
    rstrip:
      text: Elle retire les blancs de la fin.
    split:
      text: Elle découpe un texte en une liste de morceaux.
    splitlines:
      text: Elle découpe un texte en lignes.
    startswith:
      text: Elle indique si un texte commence par un autre.
    strip:
      text: Elle retire les blancs aux deux bouts.
    swapcase:
      text: Elle échange majuscules et minuscules.
    title:
      text: Elle fait commencer chaque mot par une majuscule.
    translate:
      text: Elle remplace des caractères selon une table.
    upper:
      text: Elle donne le texte en majuscules.
    zfill:
      text: Elle complète un texte par des zéros à gauche.
  bytes_method:
    count:
      text: Elle indique combien de fois des octets apparaissent.
    decode:
      text: Elle transforme des octets en texte.
    endswith:
      text: Elle indique si les données finissent par des octets donnés.
    find:
      text: Elle donne la première position de certains octets, ou -1.
    fromhex:
      text: Elle lit des octets écrits en base 16.
    hex:
      text: Elle écrit les octets en base 16.
    index:
      text: Elle donne la première position de certains octets, et échoue s’ils sont absents.
    join:
      text: Elle colle des suites d’octets.
    replace:
      text: Elle remplace chaque occurrence de certains octets.
    split:
      text: Elle découpe les données en une liste de morceaux.
    startswith:
      text: Elle indique si les données commencent par des octets donnés.
    strip:
      text: Elle retire les blancs aux deux bouts.
