"""How a sensitivity becomes the score that a suspect must pass to be reported."""

from typing import NamedTuple

DEFAULT_SENSITIVITY = 0.5


class Thresholds(NamedTuple):
    """A method's thresholds at sensitivities 0, 0.5 and 1, for about 0.02%, 0.2% and 1% of correct words flagged."""

    strict: float
    usual: float
    eager: float

    def at(self, sensitivity: float) -> float:
        extreme = self.strict if sensitivity < DEFAULT_SENSITIVITY else self.eager
        return self.usual + (extreme - self.usual) * 2 * abs(sensitivity - DEFAULT_SENSITIVITY)
