"""Abstract argumentation (Dung 1995): arguments, attacks, and the sets of arguments that can be held together."""

from collections.abc import Hashable, Iterable, Iterator, Set
from typing import Generic, TypeVar

from ...core.options import Semantics

A = TypeVar("A", bound=Hashable)


class Framework(Generic[A]):
    def __init__(self, arguments: Iterable[A], attacks: Iterable[tuple[A, A]]) -> None:
        self.attackers: dict[A, set[A]] = {argument: set() for argument in arguments}
        self.victims: dict[A, set[A]] = {argument: set() for argument in self.attackers}
        for attacker, victim in attacks:
            self.attackers[victim].add(attacker)
            self.victims[attacker].add(victim)

    def attacked_by(self, held: Iterable[A]) -> set[A]:
        return {victim for argument in held for victim in self.victims[argument]}

    def defended_by(self, held: Iterable[A]) -> frozenset[A]:
        beaten = self.attacked_by(held)
        return frozenset(argument for argument, attackers in self.attackers.items() if attackers <= beaten)

    def completed(self, admissible: Iterable[A] = ()) -> frozenset[A]:
        """The least complete extension that holds a set which defends itself. From nothing, the grounded one."""
        held = frozenset(admissible)
        while (more := self.defended_by(held) | held) != held:
            held = more
        return held

    def extensions(self, semantics: Semantics) -> Iterator[frozenset[A]]:
        """One at a time, since a newspaper page can have tens of thousands."""
        if semantics == "grounded":
            yield self.completed()
            return
        preferred: list[frozenset[A]] = []
        for extension in self._complete(maximal=semantics != "complete"):
            stable = len(extension) + len(self.attacked_by(extension)) == len(self.attackers)
            if semantics == "preferred" and (stable or not any(extension < larger for larger in preferred)):
                preferred.append(extension)
                yield extension
            elif semantics == "complete" or stable:
                yield extension

    def _complete(self, maximal: bool) -> Iterator[frozenset[A]]:
        """Each complete extension, after all that contain it. With `maximal`, some that cannot be are left out."""
        arguments = list(self.attackers)
        pending: list[tuple[frozenset[A], frozenset[A]]] = [(self.completed(), frozenset())]
        while pending:
            held, refused = pending.pop()
            beaten = self.attacked_by(held)
            free = [a for a in arguments if a not in held and a not in refused and a not in beaten]
            free = [a for a in free if a not in self.victims[a] and self.victims[a].isdisjoint(held)]
            possible = held.union(free)
            if any(self._could_join(argument, possible, beaten, maximal) for argument in refused):
                continue
            if free:
                pending += [(held, refused | {free[0]}), (held | {free[0]}, refused)]
            elif self.defended_by(held) == held:
                yield held

    def _could_join(self, argument: A, possible: Set[A], beaten: Set[A], maximal: bool) -> bool:
        """Whether a refused argument will be defended whatever is still chosen, by others or else by itself."""
        attackers = self.attackers[argument]
        if attackers <= beaten:
            return True
        return maximal and attackers == self.victims[argument] and attackers.isdisjoint(possible)
