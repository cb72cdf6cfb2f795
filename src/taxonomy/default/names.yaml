# Lists of names. In table.tsv, `{exception}` stands for the names of that list, joined with `|`.

exception: >-
  ArithmeticError AssertionError AttributeError BaseException BaseExceptionGroup BlockingIOError
  BrokenPipeError BufferError BytesWarning ChildProcessError ConnectionAbortedError ConnectionError
  ConnectionRefusedError ConnectionResetError DeprecationWarning EOFError EncodingWarning
  EnvironmentError Exception ExceptionGroup FileExistsError FileNotFoundError FloatingPointError
  FutureWarning GeneratorExit IOError ImportError ImportWarning IndentationError IndexError
  InterruptedError IsADirectoryError KeyError KeyboardInterrupt LookupError MemoryError
  ModuleNotFoundError NameError NotADirectoryError NotImplementedError OSError OverflowError
  PendingDeprecationWarning PermissionError ProcessLookupError PythonFinalizationError
  RecursionError ReferenceError ResourceWarning RuntimeError RuntimeWarning StopAsyncIteration
  StopIteration SyntaxError SyntaxWarning SystemError SystemExit TabError TimeoutError TypeError
  UnboundLocalError UnicodeDecodeError UnicodeEncodeError UnicodeError UnicodeTranslateError
  UnicodeWarning UserWarning ValueError Warning ZeroDivisionError

function: >-
  __import__ abs aiter all anext any ascii bin breakpoint callable chr classmethod compile delattr
  dir divmod enumerate eval exec exit filter format getattr globals hasattr hash help hex id input
  isinstance issubclass iter len locals map max memoryview min next object oct open ord pow print
  property quit range repr reversed round setattr slice sorted staticmethod sum super type vars zip

cast: bool bytearray bytes complex dict float frozenset int list set str tuple

# The methods that give away the type of their object.
dict_method: fromkeys get items keys popitem setdefault values
float_method: fromhex hex is_integer
int_method: bit_count bit_length from_bytes to_bytes
list_method: append extend insert reverse sort
set_method: >-
  add difference difference_update discard intersection intersection_update isdisjoint issubset
  issuperset symmetric_difference symmetric_difference_update union
string_method: >-
  capitalize casefold center encode endswith expandtabs find format format_map isalnum isalpha
  isascii isdecimal isdigit isidentifier islower isnumeric isprintable isspace istitle isupper join
  ljust lower lstrip maketrans partition removeprefix removesuffix replace rfind rindex rjust
  rpartition rsplit rstrip split splitlines startswith strip swapcase title translate upper zfill

# The special methods, without their underscores, that give a class an operator.
operator_method: >-
  add and contains delitem eq floordiv ge getitem gt iadd iand ifloordiv imod imul invert ior ipow
  isub itruediv ixor le lshift lt matmul mod mul ne neg or pos pow radd rand rfloordiv rmod rmul ror
  rpow rshift rsub rtruediv rxor setitem sub truediv xor

# The methods that several types share.
bytes_method: count decode endswith find fromhex hex index join replace split startswith strip
mutable_method: clear copy pop remove update
sequence_method: count index

# The top-level modules of Python 3.14, and those that it has dropped since 3.6.
module: >-
  __future__ __main__ _dummy_thread _thread abc aifc annotationlib antigravity argparse array ast
  asynchat asyncio asyncore atexit audioop base64 bdb binascii binhex bisect builtins bz2 cProfile
  calendar cgi cgitb chunk cmath cmd code codecs codeop collections colorsys compileall compression
  concurrent configparser contextlib contextvars copy copyreg crypt csv ctypes curses dataclasses
  datetime dbm decimal difflib dis distutils doctest dummy_threading email encodings ensurepip enum
  errno faulthandler fcntl filecmp fileinput fnmatch formatter fractions ftplib functools gc getopt
  getpass gettext glob graphlib grp gzip hashlib heapq hmac html http idlelib imaplib imghdr imp
  importlib inspect io ipaddress itertools json keyword lib2to3 linecache locale logging lzma
  mailbox mailcap marshal math mimetypes mmap modulefinder msilib msvcrt multiprocessing netrc nis
  nntplib ntpath numbers opcode operator optparse os ossaudiodev parser pathlib pdb pickle
  pickletools pipes pkgutil platform plistlib poplib posix posixpath pprint profile pstats pty pwd
  py_compile pyclbr pydoc queue quopri random re readline reprlib resource rlcompleter runpy sched
  secrets select selectors shelve shlex shutil signal site smtpd smtplib sndhdr socket socketserver
  spwd sqlite3 ssl stat statistics string stringprep struct subprocess sunau symbol symtable sys
  sysconfig syslog tabnanny tarfile telnetlib tempfile termios test textwrap this threading time
  timeit tkinter token tokenize tomllib trace traceback tracemalloc tty turtle turtledemo types
  typing unicodedata unittest urllib uu uuid venv warnings wave weakref webbrowser winreg winsound
  wsgiref xdrlib xml xmlrpc zipapp zipfile zipimport zlib zoneinfo
