"""How much typing one module may cause, in all and by its calls. Terms are counted, so each machine agrees."""

from __future__ import annotations

from functools import cached_property

from xqcheck import limits
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.program import TranslatedModule
from xqcheck.calculus.terms import Lambda, size_of
from xqcheck.types.sequences import UNBOUNDED

_Account = tuple[Lambda | None, int]  # a declaration, and what its calls have spent


class CutShort(Exception):
    """A module has used up its `Work`."""

    function: Closure | None = None  # the outermost one that was being checked


class Work:
    """The steps that are left for all the typings of one module. With no module, they never run out.

    Only rules spend steps. The algebra does not, since its work depends on what earlier modules left in its tables.
    """

    def __init__(self, module: TranslatedModule | None = None) -> None:
        self._module = module
        self.spent = 0
        self.allowed = limits.FILE_STEPS if module else UNBOUNDED

    def spend(self, steps: int) -> None:
        self.spent += steps
        if self.spent > self.allowed:
            self.check()

    def check(self) -> None:
        if self.spent > self.allowed and self._module:  # few modules get this far, so few are measured
            self.allowed += limits.STEPS_FOR_EACH_TERM * sum(map(size_of, self._module.roots()))
            self._module = None
        if self.spent > self.allowed:
            raise CutShort


class Budget:
    """A declaration's calls may type an allowance and twice its own size, and all of them together a reserve.

    Most runs stay within the allowance, so the sizes of the declaration and the module are not worked out before that.
    """

    def __init__(self, module: TranslatedModule, thorough: bool) -> None:
        self._module = module
        self._allowance = limits.THOROUGH_CALL_TERMS if thorough else limits.CALL_TERMS
        self._reserve = self._allowance * (limits.THOROUGH_MODULE_ALLOWANCES if thorough else limits.MODULE_ALLOWANCES)
        self._declaration: Lambda | None = None  # None is the module's body and variables
        self._spent = self._spent_in_all = 0
        self._typings: dict[Lambda, int] = {}

    @property
    def is_spent(self) -> bool:
        return not self._declaration_affords(0)

    def affords(self, code: Lambda) -> bool:
        done, size = self._typings.get(code, 0), size_of(code)
        cheap = done < limits.LEAST_TYPINGS or (done < limits.MOST_TYPINGS and done * size < limits.FUNCTION_TERMS)
        excess = self._spent_in_all + size - self._reserve
        return cheap and self._declaration_affords(size) and (excess <= 0 or excess <= self._module_size)

    def charge(self, code: Lambda) -> None:
        self._typings[code] = self._typings.get(code, 0) + 1
        size = size_of(code)
        self._spent += size
        self._spent_in_all += size

    def begin(self, declaration: Lambda) -> _Account:
        """Gives the account of the declaration that this one interrupts."""
        interrupted = self._declaration, self._spent
        self._declaration, self._spent = declaration, 0
        return interrupted

    def resume(self, account: _Account) -> None:
        self._declaration, self._spent = account

    def _declaration_affords(self, size: int) -> bool:
        excess = self._spent + size - self._allowance
        return excess <= 0 or excess <= 2 * (size_of(self._declaration) if self._declaration else self._module_size)

    @cached_property
    def _module_size(self) -> int:
        return sum(map(size_of, self._module.roots()))
