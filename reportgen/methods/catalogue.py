"""Defines the catalogue: the estimating methods that a vessel file may name."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from types import ModuleType

from reportgen.methods.declaration import Method


@dataclass(frozen=True)
class Subject:
    """A topic's estimation methods, which are described in `templates/methods/<id>.html`."""

    id: str
    heading: str
    methods: tuple[Method, ...]


def subject_from(module: ModuleType, heading: str) -> Subject:
    """Collect the weight estimation methods of a Python module into a group titled `heading`."""
    # A `Method` imported by name would be collected twice, so such modules import its module.
    methods = tuple(each for each in vars(module).values() if isinstance(each, Method))
    return Subject(module.__name__.rpartition(".")[2], heading, methods)


class Catalogue(Mapping[str, Method]):
    """A read-only mapping from ids to estimation methods, ordered by topic."""

    def __init__(self, subjects: Iterable[Subject]) -> None:
        self.subjects = tuple(subjects)
        self._entries: dict[str, tuple[Method, Subject]] = {}
        for subject in self.subjects:
            for method in subject.methods:
                if method.id in self._entries:
                    raise ValueError(f"two methods have the id {method.id}")
                self._entries[method.id] = method, subject

    def __getitem__(self, method_id: str) -> Method:
        return self._entries[method_id][0]

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def subject_of(self, method: Method) -> Subject:
        return self._entries[method.id][1]
