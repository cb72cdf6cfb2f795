escape:
  \n:
    text: It is a line break.
    example: |-
      print("one\ntwo")
  \t:
    text: It is a tab.
    example: |-
      print("name\tmark")
  \r:
    text: It takes the cursor back to the start of the line.
    example: |-
      print("50%", end="\r")
  \x:
    text: It gives a character by its code in base 16.
    example: |-
      print("\x1b[1mbold")
  \d:
    text: It stands for a digit in a regular expression.
    example: |-
      number = r"\d+"
  \s:
    text: It stands for white space in a regular expression.
    example: |-
      gap = r"\s+"
  \w:
    text: It stands for a letter, a digit or `_` in a regular expression.
    example: |-
      word = r"\w+"

operator:
  Add:
    name: "+="
  Sub:
    name: "-="
  Mult:
    name: "*="
  Div:
    name: "/="
  FloorDiv:
    name: "//="
  Mod:
    name: "%="
  Pow:
    name: "**="
  MatMult:
    name: "@="
  BitAnd:
    name: "&="
  BitOr:
    name: "|="
  BitXor:
    name: "^="
  LShift:
    name: "<<="
  RShift:
    name: ">>="

node:
  Num:
    name: number
    example: |-
      def draw(option=2):
          print(option)
  Str:
    name: string
    example: |-
      def draw(option="red"):
          print(option)
  NameConstant:
    name: True, False or None
    example: |-
      def draw(option=None):
          print(option)
  Name:
    name: variable
    example: |-
      def draw(option=WIDTH):
          print(option)
  Attribute:
    name: attribute
    example: |-
      def draw(option=config.width):
          print(option)
  Tuple:
    name: tuple
    example: |-
      def draw(option=(0, 0)):
          print(option)
  List:
    name: list
    text: It is built once, and then shared by all the calls.
    example: |-
      def draw(option=[]):
          print(option)
  Dict:
    name: dictionary
    text: It is built once, and then shared by all the calls.
    example: |-
      def draw(option={}):
          print(option)
  Set:
    name: set
    text: It is built once, and then shared by all the calls.
    example: |-
      def draw(option={1}):
          print(option)
  Call:
    name: call
    example: |-
      def draw(option=Pen()):
          print(option)
  BinOp:
    name: operation
    example: |-
      def draw(option=10 ** 6):
          print(option)
  UnaryOp:
    name: unary operation
    example: |-
      def draw(option=-WIDTH):
          print(option)
  Lambda:
    name: lambda
    example: |-
      def draw(option=lambda x: x):
          print(option)
  Bytes:
    name: bytes
    example: |-
      def draw(option=b""):
          print(option)
