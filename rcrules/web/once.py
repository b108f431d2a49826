"""A value that is worked out once, when a request first needs it."""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import Generic, TypeVar

from rcrules.errors import RcrulesError

T = TypeVar("T")


class Once(Generic[T]):
    """An input error is kept like a value. Unlike `cached_property`, one instance does not make another wait."""

    def __init__(self) -> None:
        self.value: T | None = None
        self._error: RcrulesError | None = None
        self._lock = threading.Lock()

    def get(self, work: Callable[[], T]) -> T:
        with self._lock:
            if self._error:
                raise type(self._error)(self._error.problems)
            if self.value is None:
                try:
                    self.value = work()
                except RcrulesError as error:
                    self._error = error
                    raise
            return self.value
