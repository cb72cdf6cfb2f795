"""The fixture `monkeypatch`."""

import contextlib
import inspect
import os
import pkgutil
import sys
from collections.abc import Generator, MutableMapping

from .subset import Partial, no_other_arguments, refuse_feature

ABSENT = object()


class MonkeyPatch(Partial):
    def __init__(self) -> None:
        self._undoing = contextlib.ExitStack()

    @classmethod
    @contextlib.contextmanager
    def context(cls) -> Generator[MonkeyPatch]:
        patches = cls()
        with patches._undoing:
            yield patches

    def undo(self) -> None:
        self._undoing.close()

    @no_other_arguments
    def setattr(
        self, target: object, name: object, value: object = ABSENT, raising: bool = True
    ) -> None:
        if value is ABSENT:
            (target, name), value = _resolve(target), name
        name = str(name)
        old = getattr(target, name) if raising else getattr(target, name, ABSENT)
        if inspect.isclass(target):
            old = vars(target).get(name, ABSENT)
        setattr(target, name, value)
        self._undoing.callback(_put_attribute, target, name, old)

    @no_other_arguments
    def setitem[K](self, dic: MutableMapping[K, object], name: K, value: object) -> None:
        self._undoing.callback(_put_item, dic, name, dic.get(name, ABSENT))
        dic[name] = value

    @no_other_arguments
    def delitem[K](self, dic: MutableMapping[K, object], name: K, raising: bool = True) -> None:
        if raising or name in dic:
            self._undoing.callback(_put_item, dic, name, dic.pop(name))

    @no_other_arguments
    def setenv(self, name: str, value: object) -> None:
        self.setitem(vars(os)["environ"], name, str(value))

    @no_other_arguments
    def delenv(self, name: str, raising: bool = True) -> None:
        self.delitem(vars(os)["environ"], name, raising)

    @no_other_arguments
    def syspath_prepend(self, path: object) -> None:
        self.setattr(sys, "path", [str(path), *sys.path])
        sys.path_importer_cache.pop(str(path), None)

    @no_other_arguments
    def chdir(self, path: str) -> None:
        self._undoing.enter_context(contextlib.chdir(path))


def _resolve(dotted: object) -> tuple[object, str]:
    if not isinstance(dotted, str) or "." not in dotted:
        refuse_feature("MonkeyPatch.setattr")
    path, _, name = dotted.rpartition(".")
    return pkgutil.resolve_name(path), name


def _put_attribute(target: object, name: str, value: object) -> None:
    if value is ABSENT:
        delattr(target, name)
    else:
        setattr(target, name, value)


def _put_item[K](mapping: MutableMapping[K, object], key: K, value: object) -> None:
    if value is ABSENT:
        mapping.pop(key, None)
    else:
        mapping[key] = value
