"""Gives each parameter the shapes that it may have, the likeliest first."""

import inspect
import re
from collections.abc import Callable, Iterable

from ..inputs.containers import Dictionaries, Lists, Records
from ..inputs.inference import Choices, objects_of, shape_of
from ..inputs.numbers import Numbers
from ..inputs.shape import Context, Shape
from ..inputs.texts import Texts
from ..snapshots import is_writable, snapshot
from ..trials import Action, Move
from .examples import Call

PLAIN = (inspect.Parameter.POSITIONAL_ONLY, inspect.Parameter.POSITIONAL_OR_KEYWORD)

#: For an action whose shapes no example shows, those to choose from for each of its parameters.
type Options = dict[str, list[Shape]]


def parameters_of(function: Callable[..., object], is_method: bool) -> list[inspect.Parameter]:
    found = inspect.signature(function).parameters.values()
    return [it for it in found if it.kind in PLAIN][is_method:]


def moves_of(
    calls: Iterable[Call], parameters: list[inspect.Parameter], context: Context
) -> dict[int, Move]:
    """The calls of one function as moves, by their ids. Each way of calling it is an action."""
    forms: dict[tuple[str, ...], list[Call]] = {}
    for call in calls:
        names = [it.name for it in parameters] + [f"_{it}" for it in range(len(call.arguments))]
        form = (*names[: len(call.arguments)], *(f"{it}=" for it in call.keywords))
        forms.setdefault(form, []).append(call)
    moves: dict[int, Move] = {}
    for form, alike in forms.items():
        rows = [(*it.arguments, *it.keywords.values()) for it in alike]
        shapes = {name: shape_of(column, context, name) for name, column in zip(form, zip(*rows))}
        action = Action(alike[0].name, shapes)
        moves |= {id(call): Move(action, row) for call, row in zip(alike, rows)}
    return moves


def options_of(
    parameters: list[inspect.Parameter], context: Context, maker: Action | None = None
) -> Options:
    """An optional parameter is left out unless the statement names it."""
    options: Options = {}
    for it in parameters:
        if it.default is not it.empty and not context.statement.names(it.name):
            break
        options[it.name] = _shapes_for(it, context, maker)
    return options


def _shapes_for(
    parameter: inspect.Parameter, context: Context, maker: Action | None
) -> list[Shape]:
    name, statement = parameter.name, context.statement
    default = None if parameter.default is parameter.empty else snapshot(parameter.default)
    if default and is_writable(default):
        return [shape_of([default], context, name)]

    def numbers(is_item: bool = True, may_be_decimal: bool = False) -> Shape:
        return Numbers([], context, may_be_decimal, is_item)

    def words() -> Shape:
        texts = Texts([], context)
        texts.is_item = True
        return texts

    def pairs(first: Shape) -> Shape:
        return Records([first, numbers()], tuple, lambda it: [*it] if isinstance(it, tuple) else [])

    shapes: dict[str, Shape] = {
        "int": numbers(is_item=False),
        "str": Texts([], context, name),
        "list[int]": Lists([], numbers(), context),
        "list[str]": Lists([], words(), context),
        "dict[str,int]": Dictionaries([], words(), numbers()),
        "list[list[int]]": Lists([], Lists([], numbers(), context), context),
        "list[tuple[str,int]]": Lists([], pairs(words()), context),
        "set[int]": Lists([], numbers(), context, set),
    }
    if maker:
        shapes[maker.name.lower()] = objects_of(maker.name, [*maker.parameters.values()])
    declared: dict[str, Shape] = {
        "float": numbers(is_item=False, may_be_decimal=True),
        "bool": Choices([False, True]),
        "list[float]": Lists([], numbers(may_be_decimal=True), context),
        "tuple[int,int]": pairs(numbers()),
    }
    if annotation := _annotation_of(parameter):
        kinds = shapes | declared
        return [kinds[it] for it in kinds if it == annotation or it.startswith(f"{annotation}[")]
    if context.source.is_only_tested(name):
        return [declared["bool"]]
    role = statement.terms["roles"].get(name)
    is_list = role == "list" or (statement.mentions("list") and not statement.mentions("text"))
    preferred = "str" if role in ("text", "character") else "list" if role == "list" else "int"
    order = sorted(shapes, key=lambda it: (not it.startswith(preferred), is_list and it == "str"))
    if role == "list" and statement.mentions("text") and not statement.mentions("integers"):
        order.sort(key=lambda it: it != "list[str]")
    if preferred == "str":
        return [shapes["str"]] if statement.names(name) else [shapes[it] for it in order]
    return [shapes[it] for it in order]


def _annotation_of(parameter: inspect.Parameter) -> str:
    if parameter.annotation is parameter.empty:
        return "bool" if isinstance(parameter.default, bool) else ""
    text = inspect.formatannotation(parameter.annotation).lower()
    return re.sub(r"sequence|iterable", "list", re.sub(r"\w+\.|[\s'\"]", "", text))
