glossary:
  exception:
    ArithmeticError:
      text: Elle regroupe toutes les erreurs de calcul.
    AssertionError:
      text: Elle signale l’échec d’un `assert`.
    AttributeError:
      text: Elle signale qu’un objet n’a pas un attribut.
    BaseException:
      text: Elle regroupe toutes les exceptions, même une demande d’arrêt.
    ConnectionError:
      text: Elle signale l’échec d’une connexion réseau.
    EOFError:
      text: Elle signale qu’il n’y a plus rien à lire en entrée.
    Exception:
      text: Elle regroupe toutes les erreurs ordinaires.
    ExceptionGroup:
      text: Elle transporte plusieurs exceptions à la fois.
    FileExistsError:
      text: Elle signale qu’un fichier à créer existe déjà.
    FileNotFoundError:
      text: Elle signale qu’un fichier n’existe pas.
    IOError:
      text: Elle est un ancien nom de `OSError`.
    ImportError:
      text: Elle signale l’échec d’un import.
    IndexError:
      text: Elle signale qu’une position est hors d’une séquence.
    KeyError:
      text: Elle signale qu’une clé manque dans un dictionnaire.
    KeyboardInterrupt:
      text: Elle signale que l’utilisateur a tapé Ctrl+C.
    LookupError:
      text: Elle regroupe les clés et les positions introuvables.
    MemoryError:
      text: Elle signale que la mémoire est épuisée.
    ModuleNotFoundError:
      text: Elle signale qu’un module n’est pas installé.
    NameError:
      text: Elle signale qu’un nom n’est pas défini.
    NotImplementedError:
      text: Elle marque du code qui reste à écrire, souvent dans une sous-classe.
    OSError:
      text: Elle regroupe les échecs du système, comme ceux des fichiers.
    OverflowError:
      text: Elle signale qu’un résultat est trop grand pour être stocké.
    PermissionError:
      text: Elle signale qu’un accès est refusé.
    RecursionError:
      text: Elle signale que les appels sont trop imbriqués.
    RuntimeError:
      text: Elle sert aux erreurs qui n’entrent dans aucune autre classe.
    StopIteration:
      text: Elle signale qu’un itérateur n’a plus de valeur.
    SyntaxError:
      text: Elle signale qu’un texte n’est pas du Python valide.
    SystemExit:
      text: Elle demande l’arrêt du programme.
    TimeoutError:
      text: Elle signale qu’une attente a trop duré.
    TypeError:
      text: Elle signale qu’une valeur n’a pas le bon type.
    UnicodeDecodeError:
      text: Elle signale que des octets ne sont pas dans l’encodage attendu.
    ValueError:
      text: Elle signale qu’une valeur a le bon type, mais ne convient pas.
    ZeroDivisionError:
      text: Elle signale une division par zéro.
