"""Runs the tests that were collected."""

import inspect
import types
import unittest
import warnings
from collections.abc import Callable, Iterator

from .. import host
from ..program import attempt
from .capture import reset_streams
from .collection import Group, Refused, Test
from .fixtures import Finalizers, Fixture, FixtureRequest, make
from .marks import expectation_of
from .outcomes import Failed, Skipped, XFailed
from .results import Result, is_skip
from .subset import refuse_feature, take_refusal


class _Scope:
    def __init__(self) -> None:
        #: The values of the fixtures that end together, or the exceptions that they have raised.
        self.made: dict[Fixture, tuple[object, BaseException | None]] = {}
        self.finalizers: Finalizers = []

    def close(self) -> None:
        errors: list[BaseException] = []
        while self.finalizers:
            if error := attempt(self.finalizers.pop()):
                errors.append(error)
        if errors:
            raise errors[0]


def run_group(group: Group, outer: tuple[_Scope, ...] = ()) -> Iterator[Result]:
    scopes = (*outer, _Scope())
    for member in group.members:
        match member:
            case Group():
                yield from run_group(member, scopes)
            case Refused():
                yield Result(member.name, None, member.error)
            case Test():
                host.tell("trying", given=member.name)
                with warnings.catch_warnings(record=True):
                    warnings.resetwarnings()
                    error = _Run(member, group, scopes).run()
                yield Result(member.name, member.function, take_refusal() or error)
    error = _phase(scopes[-1].close)
    if error := take_refusal() or error:
        yield Result(f"{group.name}teardown", None, error)


def _phase(action: Callable[[], object]) -> BaseException | None:
    reset_streams()
    return attempt(action)


class _Run:
    def __init__(self, test: Test, group: Group, scopes: tuple[_Scope, ...]) -> None:
        self._test, self._owner, self._scopes = test, group.owner, (*scopes, _Scope())
        self._fixtures = {it.name: it for it in group.fixtures}
        self._instance: object = None
        self._function = test.function

    def run(self) -> BaseException | None:
        try:
            expectation = expectation_of(self._test.marks)
        except Exception as error:
            return error
        if expectation.is_skipped:
            return Skipped()
        errors = [_phase(self._set_up) or _phase(self._call), _phase(self._scopes[-1].close)]
        if errors[0] is None and expectation.must_fail:
            return Failed("XPASS(strict)")
        faults = [it for it in errors if it and not is_skip(it) and type(it) is not XFailed]
        return XFailed() if expectation.may_fail else next(iter(faults), errors[0])

    def _set_up(self) -> None:
        if self._owner:
            self._instance = self._new_instance()
            self._function = getattr(self._instance, self._test.attribute)
        for name in self._test.needs:
            self._value(name)

    def _new_instance(self) -> object:
        assert self._owner
        is_case = issubclass(self._owner, unittest.TestCase)
        return self._owner(self._test.attribute) if is_case else self._owner()

    def _call(self) -> None:
        if isinstance(self._instance, unittest.TestCase):
            _run_test_case(self._instance)
            return
        returned = self._function(**{name: self._value(name) for name in self._test.parameters})
        if inspect.isawaitable(returned):
            refuse_feature("async")

    def _value(self, name: str) -> object:
        if name in self._test.given:
            return self._test.given[name]
        fixture = self._fixtures[name]
        scope = next((it for it in self._scopes if fixture in it.made), self._scope_of(fixture))
        if fixture not in scope.made:
            arguments = {it: self._value(it) for it in fixture.needs if it != "request"}
            try:
                scope.made[fixture] = self._make(fixture, arguments, scope.finalizers), None
            except BaseException as error:
                scope.made[fixture] = None, error
        value, error = scope.made[fixture]
        if error:
            raise error
        return value

    def _scope_of(self, fixture: Fixture) -> _Scope:
        if fixture.scope == "class":
            return self._scopes[-2 if self._owner else -1]
        return self._scopes[-1 if fixture.scope == "function" else 0]

    def _make(self, fixture: Fixture, given: dict[str, object], finalizers: Finalizers) -> object:
        is_own = fixture.scope == "function"
        if "request" in fixture.needs:
            request = given["request"] = FixtureRequest(finalizers)
            if is_own or fixture.scope == "class":
                vars(request).update(cls=self._owner)
            if is_own:
                vars(request).update(instance=self._instance, function=self._function)
            if fixture.name in self._test.params:
                vars(request).update(param=self._test.params[fixture.name])
        function = fixture.function
        if fixture.is_method:
            function = types.MethodType(
                function, self._instance if is_own else self._new_instance()
            )
        return make(function, given, finalizers)


class _FirstError(unittest.TestResult):
    error: BaseException | None = None

    def addError(self, test: object, err: tuple[object, BaseException | None, object]) -> None:
        self.error = self.error if self.error and not is_skip(self.error) else err[1]

    def addFailure(self, test: object, err: tuple[object, BaseException | None, object]) -> None:
        self.addError(test, err)

    def addSubTest(
        self, test: object, subtest: object, err: tuple[object, BaseException | None, object] | None
    ) -> None:
        if err:
            self.addError(test, err)

    def addSkip(self, test: object, reason: str) -> None:
        self.error = self.error or Skipped(reason)

    def addExpectedFailure(self, test: object, err: object) -> None:
        self.error = XFailed()

    def addUnexpectedSuccess(self, test: object) -> None:
        self.error = Failed("Unexpected success")


def _run_test_case(case: unittest.TestCase) -> None:
    result = _FirstError()
    # What a later subtest compares would be taken for the cause.
    result.failfast = True
    case(result=result)
    if result.error:
        raise result.error
