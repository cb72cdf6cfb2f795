glossary:
  special_method:
    __init__:
      text: Elle initialise un nouvel objet.
    __post_init__:
      text: Elle complète le constructeur d’une classe de données.
    __new__:
      text: Elle crée l’objet, avant que `__init__` ne l’initialise.
    __str__:
      text: Elle donne le texte qu’affiche `print`.
    __repr__:
      text: Elle donne le texte que voit un programmeur.
    __len__:
      text: Elle répond à `len`.
    __bool__:
      text: Elle indique si l’objet compte pour vrai.
    __hash__:
      text: Elle permet à l’objet d’être une clé ou un élément d’ensemble.
    __eq__:
      text: Elle répond à `==`.
    __ne__:
      text: Elle répond à `!=`.
    __lt__:
      text: Elle répond à `<`, ce qui suffit pour trier.
    __le__:
      text: Elle répond à `<=`.
    __gt__:
      text: Elle répond à `>`.
    __ge__:
      text: Elle répond à `>=`.
    __add__:
      text: Elle répond à `+`.
    __sub__:
      text: Elle répond à `-`.
    __mul__:
      text: Elle répond à `*`.
    __contains__:
      text: Elle répond à `in`.
    __getitem__:
      text: Elle répond à une lecture entre crochets.
    __setitem__:
      text: Elle répond à une affectation entre crochets.
    __delitem__:
      text: Elle répond à une suppression entre crochets.
    __iter__:
      text: Elle permet à un `for` de parcourir l’objet.
    __next__:
      text: Elle donne la valeur suivante d’un itérateur.
    __call__:
      text: Elle permet d’appeler l’objet comme une fonction.
    __enter__:
      text: Elle s’exécute au début d’un `with`.
    __exit__:
      text: Elle s’exécute à la fin d’un `with`.
