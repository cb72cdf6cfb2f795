exception:
  ArithmeticError:
    text:
      en: It covers all the errors of calculation.
      fr: Elle regroupe toutes les erreurs de calcul.
  AssertionError:
    text:
      en: It means that an `assert` has failed.
      fr: Elle signale l’échec d’un `assert`.
  AttributeError:
    text:
      en: It means that an object lacks an attribute.
      fr: Elle signale qu’un objet n’a pas un attribut.
  BaseException:
    text:
      en: It covers every exception, even a request to quit.
      fr: Elle regroupe toutes les exceptions, même une demande d’arrêt.
  ConnectionError:
    text:
      en: It means that a network connection has failed.
      fr: Elle signale l’échec d’une connexion réseau.
  EOFError:
    text:
      en: It means that there is no more input to read.
      fr: Elle signale qu’il n’y a plus rien à lire en entrée.
  Exception:
    text:
      en: It covers all the ordinary errors.
      fr: Elle regroupe toutes les erreurs ordinaires.
  ExceptionGroup:
    text:
      en: It carries several exceptions at once.
      fr: Elle transporte plusieurs exceptions à la fois.
  FileExistsError:
    text:
      en: It means that a file to create is already there.
      fr: Elle signale qu’un fichier à créer existe déjà.
  FileNotFoundError:
    text:
      en: It means that a file does not exist.
      fr: Elle signale qu’un fichier n’existe pas.
  IOError:
    text:
      en: It is an old name of `OSError`.
      fr: Elle est un ancien nom de `OSError`.
  ImportError:
    text:
      en: It means that an import has failed.
      fr: Elle signale l’échec d’un import.
  IndexError:
    text:
      en: It means that a position is outside a sequence.
      fr: Elle signale qu’une position est hors d’une séquence.
  KeyError:
    text:
      en: It means that a dictionary lacks a key.
      fr: Elle signale qu’une clé manque dans un dictionnaire.
  KeyboardInterrupt:
    text:
      en: It means that the user has pressed Ctrl+C.
      fr: Elle signale que l’utilisateur a tapé Ctrl+C.
  LookupError:
    text:
      en: It covers missing keys and positions.
      fr: Elle regroupe les clés et les positions introuvables.
  MemoryError:
    text:
      en: It means that memory has run out.
      fr: Elle signale que la mémoire est épuisée.
  ModuleNotFoundError:
    text:
      en: It means that a module is not installed.
      fr: Elle signale qu’un module n’est pas installé.
  NameError:
    text:
      en: It means that a name is not defined.
      fr: Elle signale qu’un nom n’est pas défini.
  NotImplementedError:
    text:
      en: It marks code that is left to write, often in a subclass.
      fr: Elle marque du code qui reste à écrire, souvent dans une sous-classe.
  OSError:
    text:
      en: It covers the failures of the system, such as those of files.
      fr: Elle regroupe les échecs du système, comme ceux des fichiers.
  OverflowError:
    text:
      en: It means that a result is too large to store.
      fr: Elle signale qu’un résultat est trop grand pour être stocké.
  PermissionError:
    text:
      en: It means that an access is not allowed.
      fr: Elle signale qu’un accès est refusé.
  RecursionError:
    text:
      en: It means that calls are nested too deeply.
      fr: Elle signale que les appels sont trop imbriqués.
  RuntimeError:
    text:
      en: It is for errors that fit no other class.
      fr: Elle sert aux erreurs qui n’entrent dans aucune autre classe.
  StopIteration:
    text:
      en: It means that an iterator has no more values.
      fr: Elle signale qu’un itérateur n’a plus de valeur.
  SyntaxError:
    text:
      en: It means that a text is not valid Python.
      fr: Elle signale qu’un texte n’est pas du Python valide.
  SystemExit:
    text:
      en: It asks the program to quit.
      fr: Elle demande l’arrêt du programme.
  TimeoutError:
    text:
      en: It means that a wait has lasted too long.
      fr: Elle signale qu’une attente a trop duré.
  TypeError:
    text:
      en: It means that a value has the wrong type.
      fr: Elle signale qu’une valeur n’a pas le bon type.
  UnicodeDecodeError:
    text:
      en: It means that bytes are not in the expected encoding.
      fr: Elle signale que des octets ne sont pas dans l’encodage attendu.
  ValueError:
    text:
      en: It means that a value has the right type, but does not fit.
      fr: Elle signale qu’une valeur a le bon type, mais ne convient pas.
  ZeroDivisionError:
    text:
      en: It means a division by zero.
      fr: Elle signale une division par zéro.
