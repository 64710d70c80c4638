"""The error that any part of the service raises to turn a request down."""

from ..lookup import ParonymsError


class Refusal(ParonymsError):
    """A request that gets no answer, with the HTTP status that says why. The message goes to the client."""

    def __init__(self, message: str, status: int = 400) -> None:
        super().__init__(message)
        self.status = status
