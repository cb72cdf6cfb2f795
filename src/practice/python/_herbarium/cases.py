"""The checks that come from TypeScript and the cases that go back, as `types.ts` declares them."""

from typing import Literal, NotRequired, TypedDict

from .errors import PythonError

type Status = Literal["passed", "failed", "unsure", "notRun"]
type Kind = Literal["sample", "call", "input", "output", "doctest", "assert", "test"]
type Advice = Literal[
    "asksNothing",
    "endsEarly",
    "goesOn",
    "nearMiss",
    "givesNone",
    "textOrNumber",
    "copied",
    "changesArgument",
    "keepsArgument",
    "otherQuestions",
    "endless",
    "otherChances",
]
type Mention = Literal[
    "negative",
    "positive",
    "zero",
    "integers",
    "whole",
    "decimals",
    "empty",
    "filled",
    "distinct",
    "sorted",
    "order",
    "anyOrder",
    "ties",
    "sameLength",
    "capitals",
    "unchanged",
    "inPlace",
    "invalid",
    "otherwise",
    "text",
    "sentence",
    "list",
]
type Role = Literal["character", "text", "list"]


class Sample(TypedDict):
    text: str
    isCertain: bool
    typed: NotRequired[str]
    command: NotRequired[str]
    code: NotRequired[str]
    snippet: NotRequired[str]
    showsValues: NotRequired[bool]
    mayRaise: NotRequired[bool]


class Terms(TypedDict):
    text: str
    quoted: list[str]
    mentions: list[Mention]
    floors: list[float]
    ceilings: list[float]
    ordered: list[list[str]]
    roles: dict[str, Role]
    opposites: list[list[str]]
    usages: list[str]


class Step(TypedDict):
    role: Literal["prepares", "asserts", "test"]
    code: str


class RunsCheck(TypedDict):
    kind: Literal["runs"]
    samples: list[Sample]
    names: list[str]
    terms: NotRequired[Terms]


class DoctestCheck(TypedDict):
    kind: Literal["doctest"]
    text: str
    helper: NotRequired[str]


class AssertsCheck(TypedDict):
    kind: Literal["asserts"]
    steps: list[Step]


class TestsCheck(TypedDict):
    kind: Literal["tests"]
    path: str


type Check = RunsCheck | DoctestCheck | AssertsCheck | TestsCheck


class Behaviour(TypedDict, total=False):
    output: str | None
    value: str | None
    leaves: str | None
    differsAt: int | None


class Replay(TypedDict):
    typed: list[str]
    code: NotRequired[str | None]
    arguments: NotRequired[str | None]
    seed: NotRequired[int]


class Result(TypedDict):
    """How a case has ended."""

    status: Status
    expected: NotRequired[Behaviour | None]
    got: NotRequired[Behaviour | None]
    error: NotRequired[PythonError | None]
    advice: NotRequired[Advice | None]


class Case(Result):
    kind: Kind
    given: str
    name: NotRequired[str]
    start: NotRequired[str | None]
    replay: NotRequired[Replay | None]
    doubt: NotRequired[Literal["weak", "strong"] | None]
    missing: NotRequired[list[str]]


class Weakness(TypedDict):
    kind: Literal["wording", "constant", "noInputs"]
    detail: str


def with_status(case: Case, status: Status) -> Case:
    return {**case, "status": status}


def has_failure(cases: list[Case]) -> bool:
    return any(it["status"] == "failed" for it in cases)


def as_doubts(cases: list[Case]) -> list[Case]:
    return [with_status(it, "unsure") if it["status"] == "failed" else it for it in cases]


def outranked(cases: list[Case]) -> list[Case]:
    """Beside a better check, a failure is only a doubt, and a doubt is nothing."""
    return as_doubts([it for it in cases if it["status"] in ("passed", "failed")])
