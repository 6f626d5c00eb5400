"""SVG's style sheets: the rules that reach an element are spread over its attributes."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

MOST_RULES = 20_000
_SIMPLE = re.compile(r"""([#.]?)([-\w]+)|\*|\[\s*([-\w]+)\s*(?:=\s*["']?([^\]"']*)["']?\s*)?]|(:root)""")
_FONT_SIZE = re.compile(r"(?:^|\s)([\d.]+(?:[a-z]+|%)|(?:x+-)?(?:small|large)r?|medium)(?=[\s/])")

Parents = dict[Element, Element]


class _Rule(NamedTuple):
    weight: tuple[int, int, int, int]  # ids, classes, types, and its place in the sheets
    selector: list[str]  # compounds, with ">" between a parent and its child
    declarations: list[tuple[str, str, bool]]


def apply_styles(root: Element) -> None:
    """Selectors may name types, classes, ids, attributes, ancestors and parents. Others match nothing."""
    rules: dict[str, list[_Rule]] = {}
    for rule in _rules("".join(sheet.text or "" for sheet in root.iter("style"))):
        name = re.search(r"[#.][-\w]+", rule.selector[-1]) or re.match(r"[-\w]+", rule.selector[-1])
        rules.setdefault(name[0] if name else "", []).append(rule)
    parents = {child: parent for parent in root.iter() for child in parent} if rules else {}
    styled = []
    for element in root.iter():
        names = {
            "",
            element.tag,
            f"#{element.get('id')}",
            *(f".{c}" for c in element.get("class", "").split()),
        }
        near = sorted(rule for name in names for rule in rules.get(name, ()))
        found = [
            each for rule in near if _selects(rule.selector, element, parents) for each in rule.declarations
        ]
        found += _declarations(element.get("style", ""))
        styled.append((element, sorted(found, key=lambda each: each[2])))
    for element, found in styled:
        element.attrib.update((name, value) for name, value, _ in found)


def _rules(sheet: str) -> Iterator[_Rule]:
    sheet = re.sub(r"/\*.*?(\*/|\Z)", "", sheet, flags=re.DOTALL)
    depth, head, count = 0, "", 0
    for text, brace in re.findall(r"([^{}]*+)([{}]|\Z)", sheet):
        if brace == "{":
            head = head if depth else text.rpartition(";")[2].strip()
            depth += 1
        elif brace and depth:
            depth -= 1
            for selector in () if depth or head.startswith("@") else head.split(","):
                if compounds := selector.replace(">", " > ").split():
                    ids, classes = selector.count("#"), len(re.findall(r"[.\[:]", selector))
                    count += 1
                    if count > MOST_RULES:
                        raise ValueError(f"more than {MOST_RULES} style rules")
                    types = sum(compound[0].isalpha() for compound in compounds)
                    yield _Rule((ids, classes, types, count), compounds, list(_declarations(text)))


def _declarations(text: str) -> Iterator[tuple[str, str, bool]]:
    for declaration in text.split(";"):
        name, colon, value = declaration.partition(":")
        name, (value, important, _) = name.strip().lower(), value.partition("!")
        if name == "font":
            size = _FONT_SIZE.search(value)
            name, value = "font-size", size[1] if size else "inherit"
        if colon:
            yield name, value.strip(), bool(important)


def _selects(selector: list[str], element: Element, parents: Parents) -> bool:
    """From right to left, keeping every element that the selector so far could mean."""
    reached, child = {element} if _matches(selector[-1], element, parents) else set(), False
    for compound in reversed(selector[:-1]):
        if compound == ">":
            child = True
            continue
        above: set[Element] = set()
        for each in reached:
            while each in parents and parents[each] not in above:
                each = parents[each]
                above.add(each)
                if child:
                    break
        reached, child = {each for each in above if _matches(compound, each, parents)}, False
    return bool(reached)


def _matches(compound: str, element: Element, parents: Parents) -> bool:
    if _SIMPLE.sub("", compound):
        return False
    for sign, name, attribute, value, is_root in _SIMPLE.findall(compound):
        if attribute:
            holds = element.get(attribute) == value if value else attribute in element.attrib
        elif name:
            own = {"#": element.get("id", ""), ".": element.get("class", ""), "": element.tag}[sign]
            holds = name in own.split()
        else:
            holds = not is_root or element not in parents
        if not holds:
            return False
    return True
