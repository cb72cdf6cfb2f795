exception:
  ArithmeticError:
    text: It covers all the errors of calculation.
  AssertionError:
    text: It means that an `assert` has failed.
  AttributeError:
    text: It means that an object lacks an attribute.
  BaseException:
    text: It covers every exception, even a request to quit.
  ConnectionError:
    text: It means that a network connection has failed.
  EOFError:
    text: It means that there is no more input to read.
  Exception:
    text: It covers all the ordinary errors.
  ExceptionGroup:
    text: It carries several exceptions at once.
  FileExistsError:
    text: It means that a file to create is already there.
  FileNotFoundError:
    text: It means that a file does not exist.
  IOError:
    text: It is an old name of `OSError`.
  ImportError:
    text: It means that an import has failed.
  IndexError:
    text: It means that a position is outside a sequence.
  KeyError:
    text: It means that a dictionary lacks a key.
  KeyboardInterrupt:
    text: It means that the user has pressed Ctrl+C.
  LookupError:
    text: It covers missing keys and positions.
  MemoryError:
    text: It means that memory has run out.
  ModuleNotFoundError:
    text: It means that a module is not installed.
  NameError:
    text: It means that a name is not defined.
  NotImplementedError:
    text: It marks code that is left to write, often in a subclass.
  OSError:
    text: It covers the failures of the system, such as those of files.
  OverflowError:
    text: It means that a result is too large to store.
  PermissionError:
    text: It means that an access is not allowed.
  RecursionError:
    text: It means that calls are nested too deeply.
  RuntimeError:
    text: It is for errors that fit no other class.
  StopIteration:
    text: It means that an iterator has no more values.
  SyntaxError:
    text: It means that a text is not valid Python.
  SystemExit:
    text: It asks the program to quit.
  TimeoutError:
    text: It means that a wait has lasted too long.
  TypeError:
    text: It means that a value has the wrong type.
  UnicodeDecodeError:
    text: It means that bytes are not in the expected encoding.
  ValueError:
    text: It means that a value has the right type, but does not fit.
  ZeroDivisionError:
    text: It means a division by zero.
