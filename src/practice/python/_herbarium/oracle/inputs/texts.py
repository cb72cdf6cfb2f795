"""Strings, which may hold a number, a keyword, several fields or free text."""

import re
from random import Random

from ..snapshots import Value
from .numbers import Numbers
from .shape import Context, Lead, Oddity
from .typed import Uses
from .words import Words

NUMBER = re.compile(r"(?:(?<![\w)])-)?\d+(?:\.\d+)?")
TOKEN = re.compile(rf"{NUMBER.pattern}|[^\W\d_]+|.", re.DOTALL)
SEPARATORS = (", ", ",", ";", " ")


class Texts:
    """It learns from `uses` as the solution runs, so its values may change in kind."""

    def __init__(self, examples: list[str], context: Context, name: str = "") -> None:
        self.uses = Uses(context.source.texts, context.source.keys)
        #: Whether it is one of many, in a list or in a loop.
        self.is_item = False
        self._examples, self._context = examples, context
        is_character = context.statement.terms["roles"].get(name) == "character"
        self._words = Words(examples, context, is_character)
        self._spelt: dict[tuple[object, ...], list[str]] = {}
        self._numbers: dict[tuple[bool, bool], Numbers] = {}

    def is_number(self) -> bool:
        if self.uses.conversion:
            return True
        is_digits = self.uses.characters and self.uses.characters.conversion
        return not self._examples and bool(is_digits or "eval" in self._context.source.called)

    def draw(self, chance: Random) -> str:
        keywords = self._keywords()
        is_free = self.is_number() or any(it not in keywords for it in self._examples)
        if keywords and chance.random() < (0.3 if is_free else 0.75):
            return chance.choice(keywords)
        if self.is_number():
            is_slip = chance.random() < 0.03
            return self._words.word(chance) if is_slip else str(self._of_numbers().draw(chance))
        if self._words.is_character or (any(keywords) and self._examples and not is_free):
            return self._words.word(chance)
        if coded := self._words.coded(chance):
            return coded
        model = chance.choice([it for it in self._examples if it] or [self._model(chance)])
        if separator := self._separator(model):
            fields = model.split(separator)
            count = len(fields) if chance.random() < 0.3 else chance.randint(2, 6)
            model = separator.join(fields[rank % len(fields)] for rank in range(count))
        return "".join(self._token_like(it, model, chance) for it in TOKEN.findall(model))

    def vary(self, value: Value, lead: Lead) -> str:
        text, chance = str(value), lead.chance
        if self.is_number() and NUMBER.fullmatch(text):
            return str(self._of_numbers().vary(_read(text), _with_numbers(lead)))
        if self.is_number() or text in self._keywords() or chance.random() < 0.2:
            return self.draw(chance)
        tokens = TOKEN.findall(text)
        places = [rank for rank, it in enumerate(tokens) if NUMBER.fullmatch(it)]
        if not places or self._words.coded(chance) or not self._has_numeric_fields():
            return self._words.vary(text, lead)
        at = chance.choice(places)
        if self._separator(text) or " " in text:
            tokens[at] = str(self._of_numbers().vary(_read(tokens[at]), _with_numbers(lead)))
        else:
            tokens[at] = self._token_like(tokens[at], text, chance)
        return "".join(tokens)

    def oddities(self, value: Value) -> set[Oddity]:
        text, keywords = str(value), self._keywords()
        if text in self._examples:
            return set()
        if text in keywords:
            return set() if self._context.statement.says(text) else {"unstatedWord"}
        if self.is_number():
            is_number = NUMBER.fullmatch(text)
            return self._of_numbers().oddities(_read(text)) if is_number else {"otherWord"}
        found: set[Oddity] = set()
        others = {it for it in self._examples if it not in keywords}
        # In a loop, a lone keyword is a sentinel, and all else is data.
        is_data = len(others) > 1 or (self.is_item and len(keywords) == 1)
        if any(keywords) and not is_data:
            found.add("otherWord")
            if not any(it in self._examples or self._context.statement.says(it) for it in keywords):
                found.add("unstatedWord")
        if not self._has_numeric_fields() or not NUMBER.search(text):
            return found | self._words.oddities(text)
        numbers = self._of_numbers()
        return found.union(*(numbers.oddities(_read(it)) for it in NUMBER.findall(text)))

    def _keywords(self) -> list[str]:
        known = (*self.uses.choices(), self.uses.ignores_case)
        if known not in self._spelt:
            self._spelt[known] = self._spell_keywords()
        return self._spelt[known]

    def _spell_keywords(self) -> list[str]:
        """As the examples or the statement spell them, with the "no" of a "yes"."""
        statement = self._context.statement
        words = list(self.uses.choices())
        folded = {it.casefold() for it in words}
        if not self.uses.keywords:
            words += [it for it in self._examples if it[:1].casefold() in folded]
        if self.uses.ignores_case or len(folded) < len(words):
            shown = {it.casefold(): it for it in self._examples}
            words = [shown.get(it.casefold()) or statement.spelling(it) for it in words]
        if len(folded) == 1:
            words += [no for yes, no in statement.terms["opposites"] if yes in words]
        # The last of several choices is often left to an `else`.
        listed = (it for word in words if word for it in statement.quoted_beside(word))
        others = [it for it in listed if not any(it in text for text in self.uses.literals)]
        return list(dict.fromkeys(words + others))

    def _has_numeric_fields(self) -> bool:
        is_converted = self.uses.fields and self.uses.fields.conversion
        shown = [it for it in self._examples if it]
        return bool(is_converted or (shown and all(map(NUMBER.search, shown))))

    def _of_numbers(self) -> Numbers:
        uses = self.uses if self.is_number() else self.uses.fields
        kind = (uses is not None and uses.conversion is float, self.is_item or not self.is_number())
        if kind not in self._numbers:
            examples = [_read(it) for text in self._examples for it in NUMBER.findall(text)]
            self._numbers[kind] = Numbers(examples, self._context, *kind)
        return self._numbers[kind]

    def _model(self, chance: Random) -> str:
        """What to imitate, for want of examples."""
        if self.uses.separator:
            field = "7" if self._has_numeric_fields() else "word"
            return self.uses.separator.join([field] * chance.randint(2, 4))
        is_sentence = self._context.statement.mentions("sentence") and not self.is_item
        return chance.choice(["word word word" if is_sentence else "word"] * 5 + ["7"])

    def _separator(self, text: str) -> str | None:
        """What stands between its fields, if they are alike, and so may be more or fewer."""
        for separator in (self.uses.separator or " ", *SEPARATORS):
            kinds = [bool(NUMBER.fullmatch(it)) for it in text.split(separator)]
            is_regular = all(kinds) or not (any(kinds) or NUMBER.search(text))
            if len(kinds) > (2 if self._examples else 1) and is_regular:
                return separator
        return None

    def _token_like(self, token: str, model: str, chance: Random) -> str:
        keywords = self.uses.fields.keywords if self.uses.fields else []
        if keywords and (token in keywords or (not self._examples and chance.random() < 0.3)):
            return chance.choice([token, chance.choice(keywords)])
        if token.isalpha():
            is_kept = self._examples and token != model and chance.random() < 0.3
            return token if is_kept else self._words.word(chance, token)
        if not NUMBER.fullmatch(token):
            return token
        if token.isdigit() and self._examples and not (self._separator(model) or " " in model):
            # In a date or a time, each number has its own range and its own width.
            least = 10 ** (len(token) - 1) if len(token) > 2 and token[0] != "0" else 1
            return str(chance.randint(least, max(int(token), least))).zfill(len(token))
        return str(self._of_numbers().draw(chance))


def _read(text: str) -> float:
    return float(text) if "." in text else int(text)


def _with_numbers(lead: Lead) -> Lead:
    numbers: list[Value] = [
        _read(it) for text in lead.neighbours for it in NUMBER.findall(str(text))
    ]
    return Lead(lead.chance, numbers, lead.gap)
