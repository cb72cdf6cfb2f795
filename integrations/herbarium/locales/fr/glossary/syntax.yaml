glossary:
  escape:
    \n:
      text: C’est un saut de ligne.
    \t:
      text: C’est une tabulation.
    \r:
      text: Cela ramène le curseur en début de ligne.
    \x:
      text: Cela donne un caractère par son code en base 16.
    \d:
      text: Cela désigne un chiffre dans une expression régulière.
    \s:
      text: Cela désigne un blanc dans une expression régulière.
    \w:
      text: Cela désigne une lettre, un chiffre ou `_` dans une expression régulière.
  node:
    Num:
      name: nombre
    Str:
      name: chaîne
    NameConstant:
      name: True, False ou None
    Attribute:
      name: attribut
    List:
      name: liste
      text: Elle est construite une seule fois, puis partagée par tous les appels.
    Dict:
      name: dictionnaire
      text: Elle est construite une seule fois, puis partagée par tous les appels.
    Set:
      name: ensemble
      text: Elle est construite une seule fois, puis partagée par tous les appels.
    Call:
      name: appel
    BinOp:
      name: opération
    UnaryOp:
      name: opération unaire
    Bytes:
      name: octets
