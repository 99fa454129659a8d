"""YAML into a tree with line numbers. Nothing is constructed, so no tag can run code."""

from dataclasses import dataclass, replace
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import MarkedYAMLError
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode
from ruamel.yaml.reader import ReaderError

from wptreport.basics.errors import Location, Problem, SourceFile
from wptreport.study.tree import Items, Map, Scalar

MAX_CHARACTERS = 1_000_000
MAX_DEPTH = 40
MAX_NODES = 500_000  # with aliases written out

_CORE = "tag:yaml.org,2002:"
_PLAIN_TAGS = {_CORE + name for name in ("map", "seq", "str", "int", "float", "bool", "timestamp", "value", "null")}


def read_yaml(file: SourceFile, problems: list[Problem]) -> Any:
    """The file's tree. Faults that leave it readable are added to `problems`; the others are raised."""
    if len(file.text) > MAX_CHARACTERS:
        raise Location(file).error(
            f"has more than the limit of {MAX_CHARACTERS:,} characters; keep long lists in tables"
        )
    reader = YAML(typ="safe", pure=True)
    reader.composer.warn_double_anchors = False  # YAML allows it, and the later one counts
    try:
        root = reader.compose(file.text)
    except MarkedYAMLError as error:
        raise _syntax_location(file, error).error(_syntax_message(file, error)) from error
    except ReaderError as error:
        where = file.find(chr(error.character)) or Location(file)
        raise where.error(f"has the control character U+{error.character:04X}; remove it") from error
    except (RecursionError, AssertionError) as error:
        raise Location(file).error("is not YAML 1.2, or is nested too deeply") from error
    if root is not None and _size(root, {}) > MAX_NODES:
        raise Location(file).error(f"has more than {MAX_NODES:,} values, with its aliases written out")
    return None if root is None else _Converter(file, problems).convert(root, Location(file, 1, 1), 0)


def _size(node: Node, known: dict[int, int], depth: int = 0) -> int:
    """An alias is the same node again, so it is counted without being written out."""
    if id(node) not in known and not isinstance(node, ScalarNode) and depth <= MAX_DEPTH:
        children = [value for _, value in node.value] if isinstance(node, MappingNode) else node.value
        known[id(node)] = 1  # if it contains itself, which is refused later
        known[id(node)] += sum(_size(child, known, depth + 1) for child in children)
    return known.get(id(node), 1)


def _syntax_location(file: SourceFile, error: MarkedYAMLError) -> Location:
    mark = error.problem_mark or error.context_mark
    line = min(mark.line + 1, len(file.lines))
    # The parser notices a full-width colon or indent only on the next line.
    if line > 1 and file.lines[line - 2].lstrip(" ").startswith("\u3000"):
        return Location(file, line - 1, file.lines[line - 2].index("\u3000") + 1)
    colon = file.find("：", max(line - 1, 1))
    if colon and colon.line <= line and ":" not in file.lines[colon.line - 1][: colon.column]:
        return colon
    return Location(file, line, mark.column + 1)


def _syntax_message(file: SourceFile, error: MarkedYAMLError) -> str:
    message = f"is not valid YAML: {error.problem}"
    if error.context and error.context_mark:
        message += f", {error.context} from line {error.context_mark.line + 1}"
    line = _syntax_location(file, error).line
    if set("".join(file.lines[max(line - 2, 0) : line])) & set("\t\xa0\u3000："):
        message += '; indent with ordinary spaces, and follow a key with an ordinary ": "'
    elif set(file.lines[line - 1]) & set("，、") and "," in str(error.problem):
        message += "; part keys with an ordinary comma, not a full-width one"
    return message


@dataclass
class _Converter:
    file: SourceFile
    problems: list[Problem]

    def convert(self, node: Node, key_at: Location, depth: int) -> Any:
        if depth > MAX_DEPTH:
            raise replace(key_at, key="").error(f"is nested more than {MAX_DEPTH} levels deep, or contains itself")
        if node.tag not in _PLAIN_TAGS:
            self.problems.append(self._at(node, key_at.key).problem(f"has the tag {node.tag}; a study takes no tags"))
        if isinstance(node, ScalarNode):
            return None if node.tag == _CORE + "null" else Scalar(node.value.strip(), self._at(node, key_at.key))
        if isinstance(node, MappingNode):
            return self._map(node, key_at, depth)
        items = (
            self.convert(item, self._at(item, f"{key_at.key}.{i}"), depth + 1) for i, item in enumerate(node.value)
        )
        return Items(items, key_at)

    def _map(self, node: MappingNode, where: Location, depth: int) -> Map:
        own, merged = Map((), where), Map((), where)
        for key_node, value_node in node.value:
            if not isinstance(key_node, ScalarNode):
                message = "has a map or a list as a key; put text that starts with { or [ in quotes"
                self.problems.append(self._at(key_node, where.key).problem(message))
                continue
            if key_node.value[:1] in ("\u3000", "\xa0") and not key_node.style:
                raise self._at(key_node, "").error("is indented with full-width spaces; use ordinary ones")
            name = key_node.value.strip()
            key = Scalar(name, self._at(key_node, f"{where.key}.{name}" if where.key else name))
            value = self.convert(value_node, key.where, depth + 1)
            if key_node.tag == _CORE + "merge":
                for source in reversed(value if isinstance(value, list) else [value]):
                    if not isinstance(source, dict):
                        raise key.where.error("needs a map to merge, such as *name")
                    merged.update(source)
            elif key in own:
                self.problems.append(key.where.problem(f"is a duplicate key, first on line {own.key_at(key).line}"))
            else:
                own[key] = value
        return Map([*merged.without(own).items(), *own.items()], where)

    def _at(self, node: Node, key: str) -> Location:
        start, end = node.start_mark, node.end_mark
        width = end.column - start.column if end.line == start.line else 1
        return Location(self.file, start.line + 1, start.column + 1, width, key)
