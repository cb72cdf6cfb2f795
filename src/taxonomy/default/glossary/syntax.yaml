escape:
  \n:
    text:
      en: It is a line break.
      fr: C’est un saut de ligne.
    example: |-
      print("one\ntwo")
  \t:
    text:
      en: It is a tab.
      fr: C’est une tabulation.
    example: |-
      print("name\tmark")
  \r:
    text:
      en: It takes the cursor back to the start of the line.
      fr: Cela ramène le curseur en début de ligne.
    example: |-
      print("50%", end="\r")
  \x:
    text:
      en: It gives a character by its code in base 16.
      fr: Cela donne un caractère par son code en base 16.
    example: |-
      print("\x1b[1mbold")
  \d:
    text:
      en: It stands for a digit in a regular expression.
      fr: Cela désigne un chiffre dans une expression régulière.
    example: |-
      number = r"\d+"
  \s:
    text:
      en: It stands for white space in a regular expression.
      fr: Cela désigne un blanc dans une expression régulière.
    example: |-
      gap = r"\s+"
  \w:
    text:
      en: It stands for a letter, a digit or `_` in a regular expression.
      fr: Cela désigne une lettre, un chiffre ou `_` dans une expression régulière.
    example: |-
      word = r"\w+"

operator:
  Add:
    name: { en: "+=", fr: "+=" }
  Sub:
    name: { en: "-=", fr: "-=" }
  Mult:
    name: { en: "*=", fr: "*=" }
  Div:
    name: { en: "/=", fr: "/=" }
  FloorDiv:
    name: { en: "//=", fr: "//=" }
  Mod:
    name: { en: "%=", fr: "%=" }
  Pow:
    name: { en: "**=", fr: "**=" }
  MatMult:
    name: { en: "@=", fr: "@=" }
  BitAnd:
    name: { en: "&=", fr: "&=" }
  BitOr:
    name: { en: "|=", fr: "|=" }
  BitXor:
    name: { en: "^=", fr: "^=" }
  LShift:
    name: { en: "<<=", fr: "<<=" }
  RShift:
    name: { en: ">>=", fr: ">>=" }

node:
  Num:
    name:
      en: number
      fr: nombre
    example: |-
      def draw(option=2):
          print(option)
  Str:
    name:
      en: string
      fr: chaîne
    example: |-
      def draw(option="red"):
          print(option)
  NameConstant:
    name:
      en: True, False or None
      fr: True, False ou None
    example: |-
      def draw(option=None):
          print(option)
  Name:
    name:
      en: variable
      fr: variable
    example: |-
      def draw(option=WIDTH):
          print(option)
  Attribute:
    name:
      en: attribute
      fr: attribut
    example: |-
      def draw(option=config.width):
          print(option)
  Tuple:
    name:
      en: tuple
      fr: tuple
    example: |-
      def draw(option=(0, 0)):
          print(option)
  List:
    name:
      en: list
      fr: liste
    text:
      en: It is built once, and then shared by all the calls.
      fr: Elle est construite une seule fois, puis partagée par tous les appels.
    example: |-
      def draw(option=[]):
          print(option)
  Dict:
    name:
      en: dictionary
      fr: dictionnaire
    text:
      en: It is built once, and then shared by all the calls.
      fr: Elle est construite une seule fois, puis partagée par tous les appels.
    example: |-
      def draw(option={}):
          print(option)
  Set:
    name:
      en: set
      fr: ensemble
    text:
      en: It is built once, and then shared by all the calls.
      fr: Elle est construite une seule fois, puis partagée par tous les appels.
    example: |-
      def draw(option={1}):
          print(option)
  Call:
    name:
      en: call
      fr: appel
    example: |-
      def draw(option=Pen()):
          print(option)
  BinOp:
    name:
      en: operation
      fr: opération
    example: |-
      def draw(option=10 ** 6):
          print(option)
  UnaryOp:
    name:
      en: unary operation
      fr: opération unaire
    example: |-
      def draw(option=-WIDTH):
          print(option)
  Lambda:
    name:
      en: lambda
      fr: lambda
    example: |-
      def draw(option=lambda x: x):
          print(option)
  Bytes:
    name:
      en: bytes
      fr: octets
    example: |-
      def draw(option=b""):
          print(option)
