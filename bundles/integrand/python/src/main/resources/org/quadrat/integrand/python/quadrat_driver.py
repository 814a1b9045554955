"""Serves a function in a user's file as a worker of Quadrat. It needs only the standard library, and NumPy for arrays.

The arguments are the file, the function, whether that is vectorised, and the study's folder.
"""

from __future__ import annotations

import dataclasses
import importlib.machinery
import importlib.util
import inspect
import os
import random
import re
import signal
import site
import struct
import sys
import time
import traceback
from typing import Any, BinaryIO, Callable


class Mistake(Exception):
    """The function and the study do not fit each other."""


class Channel:
    """Takes over standard input and output, so that nothing which the model reads or prints can reach them."""

    def __init__(self) -> None:
        self.requests: BinaryIO = os.fdopen(os.dup(0), "rb")
        self.replies: BinaryIO = os.fdopen(os.dup(1), "wb")
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        self.mark = self.line()[1]

    def line(self) -> tuple[str, str]:
        kind, _, text = self.requests.readline().decode().rstrip("\r\n").partition(" ")
        return kind, text

    def say(self, kind: str, text: object = "", data: bytes = b"") -> None:
        line = " ".join(f"{self.mark} {kind} {text}".splitlines())
        self.replies.write(line.encode(errors="replace") + b"\n" + data)
        self.replies.flush()


class Study:
    """What Quadrat says before the first run."""

    def __init__(self, channel: Channel) -> None:
        self.width = 0
        self.inputs: dict[str, int | list[int]] = {}  # The place of each input in a run, or the places of a vector.
        self.labels: dict[str, list[str]] = {}  # The words for the values 1, 2 and so on of a categorical input.
        self.constants: dict[str, float] = {}
        self.outputs: dict[str, int | None] = {}  # The length of each series, and None for a single number.
        self.axes: dict[str, tuple[str, list[float]]] = {}  # The name and the points of each series' axis.
        while (line := channel.line())[0] not in ("start", ""):
            kind, text = line
            number, _, name = text.partition(" ")
            if kind == "input":
                self.add_input(text)
            elif kind == "label":
                self.labels.setdefault(list(self.inputs)[-1], []).append(text)
            elif kind == "constant":
                self.constants[name] = float(number)
            elif kind == "series":
                self.outputs[name] = int(number)
            elif kind == "axis":
                self.axes[list(self.outputs)[-1]] = name, [float(word) for word in number.split(",")]
            elif kind == "output":
                self.outputs[text] = None

    def add_input(self, name: str) -> None:
        element = re.fullmatch(r"(.*)\[\d+\]", name)
        places = self.inputs.setdefault(element[1], []) if element else None
        if isinstance(places, list):
            places.append(self.width)
        else:
            self.inputs[name] = self.width
        self.width += 1


class Files:
    """Tells Quadrat of the user's own modules that are loaded, and of the user's files that are opened."""

    def __init__(self, channel: Channel, folders: list[str]) -> None:
        self.channel = channel
        self.folders = tuple(os.path.join(folder, "") for folder in folders)
        self.libraries = tuple(os.path.join(folder, "") for folder in [os.path.dirname(os.__file__), site.getusersitepackages(), os.path.dirname(__file__)])
        self.found: list[tuple[str, str]] = []
        self.seen: set[tuple[str, str]] = set()
        self.modules = 0
        self.start = time.time()
        sys.addaudithook(self.audit)

    def is_own(self, path: str) -> bool:
        return not path.startswith(self.libraries) and not re.search(r"[/\\](site-packages|dist-packages|__pycache__)[/\\]", path)

    def is_data(self, path: str) -> bool:
        """Far from the study, a file counts only if it is older than this process, and neither the system's nor hidden."""
        return path.startswith(self.folders) or (
            not re.search(r"^/(proc|sys|dev|usr|etc|lib\w*|var/lib)/|[/\\]\.", path) and os.path.exists(path) and os.path.getmtime(path) < self.start)

    def audit(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event not in ("open", "sqlite3.connect", "os.scandir", "os.listdir") or not isinstance(arguments[0], (str, os.PathLike)):
            return
        path = os.path.abspath(os.fsdecode(arguments[0]))
        flags = arguments[2] if event == "open" else 0
        # Every import lists folders, and the study's own folder changes with every report.
        is_routine = event.startswith("os.") and (sys._getframe(1).f_code.co_filename.startswith("<frozen importlib") or os.path.join(path, "") in self.folders)
        if not flags & os.O_APPEND and not is_routine and not (event == "open" and os.path.isdir(path)) and self.is_data(path):
            self.found.append(("writes" if flags & (os.O_TRUNC | os.O_CREAT) else "reads", path))

    def report(self, with_writes: bool = True) -> None:
        if len(sys.modules) != self.modules:
            self.modules = len(sys.modules)
            paths = (getattr(module, "__dict__", {}).get("__file__") for module in list(sys.modules.values()))
            self.found += [("reads", os.path.abspath(path)) for path in paths if isinstance(path, str) and os.path.isfile(path)]
        found, self.found = self.found, []
        for kind, path in sorted(found, reverse=True):
            if (kind, path) not in self.seen and self.is_own(path) and (with_writes or kind == "reads"):
                self.seen.add((kind, path))
                self.channel.say(kind, path)

    def describe(self, error: BaseException) -> str:
        """Returns the error with the last line of the user's own code that led to it."""
        if isinstance(error, Mistake):
            return str(error)
        places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
        message = str(error)
        if isinstance(error, SyntaxError) and error.filename:
            places.append((error.filename, error.lineno))
            message = error.msg
        own = [f"{os.path.basename(path)}:{line}: " for path, line in places if os.path.isfile(path) and self.is_own(path)]
        hint = f" (the interpreter is {sys.executable}; name another as interpreter under [model])" if isinstance(error, ImportError) else ""
        return f"{own[-1] if own else ''}{type(error).__name__}: {message}{hint}"


class Whole(float):
    """A whole number, which computes as a float but can also count and index, as in range(n + 1)."""

    def __index__(self) -> int:
        return int(self)

    def __add__(self, other: Any) -> Any:
        return Whole(float(self) + other) if isinstance(other, (int, Whole)) else float(self) + other

    def __sub__(self, other: Any) -> Any:
        return Whole(float(self) - other) if isinstance(other, (int, Whole)) else float(self) - other


class Call:
    """Calls the function with the inputs and constants that its signature names."""

    def __init__(self, function: Callable[..., Any], name: str, study: Study, channel: Channel) -> None:
        self.function, self.study = function, study
        parameters = inspect.signature(function).parameters.values()
        named = [each for each in parameters if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)]
        takes_all = any(each.kind == each.VAR_KEYWORD for each in parameters)
        known = [*study.inputs, *study.constants]
        for each in named:
            if each.name not in known and (each.default is each.empty or each.kind == each.POSITIONAL_ONLY):
                raise Mistake(f'{name} needs the argument "{each.name}", but the study has only {", ".join(known)}; '
                              "add it under [inputs] or [constants]. An input with a count is passed as an array")
        self.names = known if takes_all else [each.name for each in named if each.name in known]
        self.positional = [each.name for each in named if each.kind == each.POSITIONAL_ONLY]
        self.integers = {each.name for each in named if each.annotation in (int, "int") or type(each.default) is int}
        for each_name in ["*"] if takes_all else [each.name for each in named]:
            channel.say("takes", each_name)
        for constant, value in study.constants.items():
            own = getattr(function, "__globals__", {}).get(constant)
            if constant not in self.names and isinstance(own, (int, float)) and own != value:
                channel.say("warning", f"The study's constant {constant} does not reach the script, which keeps its own value {own}. Make it an argument of {name}.")
        unused = [each for each in study.inputs if each not in self.names]
        defaults = [each.name for each in named if each.name not in known]
        if unused and defaults:
            channel.say("warning", f"{name} does not take the input {', '.join(unused)}, and keeps its default for {', '.join(defaults)}. Check that the names agree.")
        elif unused:
            channel.say("note", f"{name} does not take the input {', '.join(unused)}.")

    def number(self, name: str, value: float) -> Any:
        return value if not value.is_integer() else int(value) if name in self.integers else Whole(value)

    def __call__(self, value_of: Callable[[str], Any]) -> Any:
        arguments = {name: value_of(name) if name in self.study.inputs else self.number(name, self.study.constants[name]) for name in self.names}
        return self.function(*[arguments.pop(name) for name in self.positional], **arguments)


def check_axis(study: Study, series: str, given: Any) -> None:
    axis, points = study.axes[series]
    values = flat(given, axis)
    near = 1e-3 * min((after - before for before, after in zip(points, points[1:])), default=abs(points[0]))
    if len(values) == len(points) and any(abs(value - point) > near for value, point in zip(values, points)):
        raise Mistake(f'the function returned "{series}" at {axis} = {values[0]:g} to {values[-1]:g}, '
                      f"but those are not the points that [series] names, from {points[0]:g} to {points[-1]:g}")


def by_output(result: Any, study: Study, one_run: bool) -> list[Any]:
    """Returns the part of a result that belongs to each output. Where one run's result has its own axis, that is checked."""
    if hasattr(result, "_asdict"):
        result = result._asdict()
    elif dataclasses.is_dataclass(result):
        result = {field.name: getattr(result, field.name) for field in dataclasses.fields(result)}
    elif getattr(getattr(result, "dtype", None), "names", None):
        result = {name: result[name] for name in result.dtype.names}
    parts = parts_of(result, list(study.outputs))
    for name, part in zip(study.outputs, parts):
        if one_run and name in study.axes:
            axis = study.axes[name][0]
            if getattr(getattr(part, "index", None), "name", None) == axis:
                check_axis(study, name, part.index)
            elif part is not result and hasattr(result, "keys") and axis in result.keys():
                check_axis(study, name, result[axis])
    return parts


def parts_of(result: Any, names: list[str]) -> list[Any]:
    # A pandas Series with a plain index is a sequence, although it has keys.
    if hasattr(result, "keys") and any(isinstance(key, str) for key in result.keys()):
        missing = [name for name in names if name not in result.keys()]
        if missing:
            raise Mistake(f'the function returned no "{missing[0]}", but only {", ".join(map(str, result.keys()))}; list those as outputs under [model]')
        return [result[name] for name in names]
    if len(names) == 1:
        return [result]
    if not hasattr(result, "__len__") or len(result) != len(names):
        raise Mistake(f"the function must return {len(names)} outputs ({', '.join(names)}), in order or by name, but returned {summary(result)}")
    return list(result)


def summary(value: Any) -> str:
    shape = getattr(value, "shape", ())
    return f"an array of shape {shape}" if shape else f"{len(value)} values" if isinstance(value, (list, tuple)) else f"{value!r:.60}"


def flat(value: Any, name: str) -> list[float]:
    """Returns the numbers in a number, or in nested sequences of which only one level has several."""
    if isinstance(value, float):
        return [value]
    value = value.astype(float).filled(float("nan")) if hasattr(value, "filled") else value
    plain = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(plain, (list, tuple, range)):
        if all(type(each) is float for each in plain):
            return list(plain)
        parts = [flat(each, name) for each in plain]
        if len(parts) > 1 and any(len(part) != 1 for part in parts):
            raise Mistake(f'the function returned {summary(value)} for "{name}", which is more than one series')
        return [number for part in parts for number in part]
    if isinstance(plain, complex) or not hasattr(plain, "__float__"):
        raise Mistake(f'the function returned {summary(value)} for "{name}", which is no real number, nor a list or array of them')
    return [float(plain)]


def one_run(call: Call, point: tuple[float, ...]) -> bytes:
    def value_of(name: str) -> Any:
        place = call.study.inputs[name]
        if labels := call.study.labels.get(name):
            return labels[int(point[place]) - 1] if isinstance(place, int) else [labels[int(point[each]) - 1] for each in place]
        if isinstance(place, int):
            return call.number(name, point[place])
        values = [point[each] for each in place]
        return importlib.import_module("numpy").array(values) if importlib.util.find_spec("numpy") else values

    numbers: list[float] = []
    for (name, length), part in zip(call.study.outputs.items(), by_output(call(value_of), call.study, True)):
        values = flat(part, name)
        if len(values) != (length or 1):
            raise Mistake(f'the function returned {len(values)} values for "{name}", but ' + (
                f"[series] gives it {length}. Every run must give the series at the same points" if length
                else "it is a single output. Declare it under [series], or list all the outputs under [model]"))
        numbers += values
    return struct.pack(f"<{len(numbers)}d", *numbers)


def many_runs(call: Call, data: bytes) -> bytes:
    numpy = importlib.import_module("numpy")
    outputs = call.study.outputs
    points = numpy.frombuffer(data, "<f8").reshape(-1, call.study.width)
    wanted = len(points)
    # Rows could not be told from columns if there were as many of each, so the last run is then repeated.
    while len(points) in (1, len(outputs), *outputs.values()):
        points = numpy.vstack([points, points[-1:]])
    runs = len(points)

    def column(name: str) -> Any:
        values = points[:, call.study.inputs[name]].copy()
        return numpy.array(call.study.labels[name])[values.astype(int) - 1] if name in call.study.labels else values

    result = call(column)
    if isinstance(result, numpy.ndarray) and len(outputs) > 1 and result.shape == (runs, len(outputs)):
        result = result.T
    columns = []
    for (name, length), part in zip(outputs.items(), by_output(result, call.study, False)):
        # A masked value is missing, and the rows of pandas that have been sorted still know their runs.
        part = part.astype(float).filled(numpy.nan) if hasattr(part, "filled") else part
        array = numpy.asarray(part.sort_index() if hasattr(part, "sort_index") and set(part.index) == set(range(runs)) else part)
        shape = (runs, length) if length else (runs,)
        if array.shape not in (shape, (runs, length or 1)) or array.dtype.kind not in "biuf":
            raise Mistake(f'for {runs} runs, the vectorised function must return real numbers of shape {shape} for "{name}", '
                          f"but returned {array.dtype} of shape {array.shape}")
        columns.append(array)
    return bytes(numpy.column_stack(columns)[:wanted].astype("<f8").tobytes())


def mixes_runs(call: Call, block: bytes) -> bool:
    """Returns whether a vectorised function gives its first run other outputs when that comes alone."""
    numpy = importlib.import_module("numpy")
    try:
        alone = numpy.frombuffer(many_runs(call, block[: 8 * call.study.width]))
        return not numpy.allclose(alone, numpy.frombuffer(many_runs(call, block))[: len(alone)], rtol=1e-3, atol=1e-6 * abs(alone).max(), equal_nan=True)
    except Exception:
        return False


def reseed(function: Callable[..., Any]) -> None:
    """A seed at the top of the script would make every worker draw the same numbers, and so the runs depend on each other."""
    numpy = sys.modules.get("numpy")
    random.seed()
    for each in [*getattr(function, "__globals__", {}).values(), numpy and numpy.random]:
        if isinstance(each, random.Random) or (numpy and (each is numpy.random or isinstance(each, numpy.random.RandomState))):
            each.seed()
        elif numpy and isinstance(each, numpy.random.Generator):
            each.bit_generator.state = type(each.bit_generator)().state


def load(path: str, name: str) -> Callable[..., Any]:
    """Imports the file as a module, so that what it does only as a main program is left out."""
    stem = os.path.splitext(os.path.basename(path))[0]
    loader = importlib.machinery.SourceFileLoader(stem, path)
    module = importlib.util.module_from_spec(importlib.machinery.ModuleSpec(stem, loader, origin=path))
    module.__file__ = path
    sys.modules.setdefault(stem, module)
    exec(loader.source_to_code(loader.get_data(path), path), vars(module))
    function: Any = getattr(module, name, None)
    if not callable(function):
        own = [key for key, value in vars(module).items() if inspect.isfunction(value) and value.__module__ == stem]
        raise Mistake(f'{os.path.basename(path)} has no function "{name}"; name one as function under [model]. It has: {", ".join(own) or "none"}')
    found: Callable[..., Any] = function
    return found


def main() -> None:
    path, name, vectorized, study_folder = sys.argv[1:]
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Quadrat gets Ctrl-C too, and ends its workers.
    channel = Channel()
    study = Study(channel)
    sys.argv, sys.path[0], sys.dont_write_bytecode = [path], os.path.dirname(path), True
    files = Files(channel, [os.path.dirname(path), study_folder])
    try:
        call = Call(load(path, name), name, study, channel)
    except BaseException as error:
        channel.say("refused", files.describe(error))
        return
    reseed(call.function)
    files.report(with_writes=False)
    channel.say("ready", "binary vectorized" if vectorized == "true" else "binary")

    def answer(work: Callable[[Call, Any], bytes], runs: Any) -> None:
        try:
            data = work(call, runs)
        except BaseException as error:
            files.report()
            channel.say("failed", files.describe(error))
        else:
            files.report()
            channel.say("block", len(data) // 8, data)

    has_checked = False
    while (line := channel.line())[0] == "block":
        block = channel.requests.read(8 * int(line[1]))
        if vectorized == "true":
            if not has_checked and len(block) > 8 * study.width:
                has_checked = True
                if mixes_runs(call, block):
                    channel.say("warning", f"{name} gave a run other outputs alone than among others. Unless it is random, it mixes its runs, and the results are wrong.")
            answer(many_runs, block)
        else:
            for point in struct.iter_unpack(f"<{study.width}d", block):
                answer(one_run, point)


if __name__ == "__main__":
    main()
