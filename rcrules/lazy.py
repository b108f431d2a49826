"""Collections whose values are made when they are first read."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, MutableMapping, Sequence
from functools import partial
from typing import Any, Generic, TypeVar

_V = TypeVar("_V")


class Later(Generic[_V]):
    """One value, made at most once however many mappings hold it."""

    __slots__ = ("_make", "_value")
    _value: _V

    def __init__(self, make: Callable[[], _V]) -> None:
        self._make: Callable[[], _V] | None = make

    def get(self) -> _V:
        if make := self._make:
            self._value, self._make = make(), None
        return self._value


def made(held: _V | Later[_V]) -> _V:
    return held.get() if isinstance(held, Later) else held


class LazyList(Sequence[_V]):
    def __init__(self, make: Callable[[], Sequence[_V]]) -> None:
        self._items = Later(make)

    def __getitem__(self, index: Any) -> Any:
        return self._items.get()[index]

    def __len__(self) -> int:
        return len(self._items.get())

    def __reduce__(self) -> tuple[Any, ...]:
        return tuple, (tuple(self),)


class LazyDict(MutableMapping[str, _V]):
    """Its keys and their order are known from the start. `held` has the values as they stand, made or not."""

    def __init__(self, *parts: Mapping[str, _V | Later[_V]]) -> None:
        self.held: dict[str, _V | Later[_V]] = {}
        for part in parts:
            self.held.update(part.held if isinstance(part, LazyDict) else part)

    @classmethod
    def of(cls, keys: Iterable[str], make: Callable[[str], _V]) -> LazyDict[_V]:
        return cls({key: Later(partial(make, key)) for key in keys})

    def __getitem__(self, key: str) -> _V:
        return made(self.held[key])

    def get(self, key: str, default: Any = None) -> Any:
        return made(self.held.get(key, default))

    def __contains__(self, key: object) -> bool:
        return key in self.held

    def __setitem__(self, key: str, value: _V) -> None:
        self.held[key] = value

    def __delitem__(self, key: str) -> None:
        del self.held[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self.held)

    def __len__(self) -> int:
        return len(self.held)

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)
