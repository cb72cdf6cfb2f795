"""Finds the tests of a module, in pytest's order."""

import inspect
import itertools
import re
import unittest
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from types import ModuleType

from ..program import attempt
from ..values import shown
from .fixtures import Fixture, Function, closure_of, fixtures_among, is_async, parameters_of
from .marks import Mark, Table, own_marks, parametrize
from .setups import class_setups, module_setups
from .subset import refuse_feature, take_refusal

#: Hooks, and what runners or versions of pytest read differently.
UNSUPPORTED = re.compile(r"pytest_\w+|collect_ignore\w*|load_tests|setup|teardown")


@dataclass
class Group:
    """A module or a class, with all that it gives its tests."""

    name: str
    #: Outermost first.
    fixtures: list[Fixture]
    marks: list[Mark]
    owner: type | None = None
    members: list[Group | Test | Refused] = field(default_factory=list["Group | Test | Refused"])


@dataclass
class Test:
    name: str
    attribute: str
    function: Function
    marks: list[Mark]
    parameters: list[str]
    #: The fixtures and the values to prepare, in order.
    needs: list[str]
    #: The values of `parametrize`, and for a fixture that has `params`, its own.
    given: dict[str, object]
    params: dict[str, object]


@dataclass
class Refused:
    name: str
    error: BaseException


def collect(module: ModuleType, names: Mapping[str, object], outer: list[Fixture]) -> Group:
    """The tests among `names`, which are some or all of the module's."""
    refuse_hooks(names)
    fixtures = [*outer, *module_setups(module), *fixtures_among(vars(module))]
    return _filled(Group("", fixtures, own_marks(vars(module))), names)


def refuse_hooks(names: Mapping[str, object]) -> None:
    for name, value in names.items():
        if UNSUPPORTED.fullmatch(name) and type(value) is not Fixture:
            refuse_feature(name)


def _filled(group: Group, names: Mapping[str, object]) -> Group:
    if names.get("__test__", True):
        for name, value in list(names.items()):
            if error := attempt(lambda: group.members.extend(_members(name, value, group))):  # noqa: B023
                # A fault of the tests themselves is left to pytest to judge.
                refusal = take_refusal() or attempt(lambda: refuse_feature(name))  # noqa: B023
                take_refusal()
                group.members.append(Refused(group.name + name, refusal or error))
    return group


def _members(name: str, value: object, group: Group) -> list[Group] | list[Test]:
    flag = inspect.getattr_static(value, "__test__", None)
    if flag is not None and not flag:
        return []
    if isinstance(value, type):
        is_test = flag is True or name.startswith("Test") or issubclass(value, unittest.TestCase)
        return list(_class(name, value, group)) if is_test else []
    function: object = value
    if type(value) in (staticmethod, classmethod):
        function = inspect.unwrap(value, stop=inspect.isfunction)  # pyright: ignore[reportArgumentType]
    is_test = flag is True or name.startswith("test")
    if not is_test or not callable(function) or type(function) is Fixture:
        return []
    if not inspect.isfunction(function) or inspect.isgeneratorfunction(function):
        refuse_feature(name)
    if is_async(function):
        refuse_feature("async")
    takes_self = group.owner is not None and type(value) is not staticmethod
    return list(_variants(name, function, parameters_of(function, takes_self), group))


def _class(name: str, owner: type, outer: Group) -> Iterator[Group]:
    names: dict[str, object] = {}
    for base in reversed(owner.__mro__):
        for key, value in vars(base).items():
            # A method that is overridden takes its place in the subclass.
            names.pop(key, None)
            names[key] = value
    is_case = issubclass(owner, unittest.TestCase)
    has_constructor = any(names[it] is not vars(object)[it] for it in ("__init__", "__new__"))
    if inspect.isabstract(owner) or (has_constructor and not is_case):
        return
    if owner.__module__.startswith("unittest."):
        return
    refuse_hooks(names)
    marks = [mark for base in reversed(owner.__mro__) for mark in own_marks(vars(base))]
    fixtures = [*outer.fixtures, *class_setups(owner), *fixtures_among(names, are_methods=True)]
    if is_case:
        if names.get("__unittest_skip__"):
            marks.append(Mark("skip"))
        methods = unittest.TestLoader().getTestCaseNames(owner)
        if not methods and "runTest" in names:
            refuse_feature("runTest")
        names = {it: names[it] for it in methods}
    yield _filled(Group(f"{outer.name}{name}.", fixtures, marks + outer.marks, owner), names)


def _variants(name: str, function: Function, parameters: list[str], group: Group) -> Iterator[Test]:
    marks = own_marks(vars(function)) + group.marks
    tables = [mark.apply(parametrize) for mark in marks if mark.name == "parametrize"]
    given = [name for table in tables for name in table.names]
    fixtures = {it.name: it for it in group.fixtures}
    is_case = group.owner is not None and issubclass(group.owner, unittest.TestCase)
    wanted = [
        *(it.name for it in group.fixtures if it.is_automatic),
        *(str(it) for mark in marks if mark.name == "usefixtures" for it in mark.args),
        *([] if is_case else parameters),
    ]
    needs = closure_of(wanted, fixtures, given)
    varied = [fixtures[it] for it in needs if it not in given]
    tables = [Table([it.name], it.rows) for it in varied if it.rows is not None] + tables
    if len(set(given) & set(needs)) < len(given) or (is_case and tables):
        refuse_feature("parametrize")
    # LearnPack describes each test with this mark.
    titles = [str(it) for mark in marks if mark.name == "it" for it in mark.args]
    for rows in itertools.product(*(table.rows for table in tables)):
        values = {k: v for it, row in zip(tables, rows) for k, v in zip(it.names, row.values)}
        yield Test(
            name=titled(titles[0] if titles else group.name + name, values),
            attribute=name,
            function=function,
            marks=marks + [mark for row in rows for mark in row.marks],
            parameters=parameters,
            needs=needs,
            given={key: values[key] for key in given},
            params={key: it for key, it in values.items() if key not in given},
        )


def titled(name: str, values: Mapping[str, object]) -> str:
    written = ", ".join(f"{key}={shown(value)}" for key, value in values.items())
    return f"{name}({written})" if values else name
