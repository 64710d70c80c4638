"""An answer to every request, as JSON-RPC and the protocol prescribe. pygls drops those that it cannot parse."""

from typing import Any

from lsprotocol.types import EXIT, INITIALIZE, SHUTDOWN, ErrorCodes
from pygls.exceptions import JsonRpcException
from pygls.protocol import LanguageServerProtocol


class AnsweringProtocol(LanguageServerProtocol):
    has_begun = False
    was_shut_down = False

    def structure_message(self, data: dict[str, Any]) -> dict[str, Any]:
        """Leave a message as it came, so that its id is still at hand if it proves malformed."""
        return data

    def handle_message(self, message: Any) -> None:
        fields = message if isinstance(message, dict) else {}
        method, number = fields.get("method"), fields.get("id")
        is_request = "id" in fields and method is not None
        is_response = method is None and ("result" in fields or "error" in fields)
        has_valid_id = type(number) in (int, str)
        is_call = isinstance(method, str) and has_valid_id == is_request
        if fields.get("jsonrpc") != self.VERSION or not (is_call or is_response):
            self.refuse(number if has_valid_id else None, ErrorCodes.InvalidRequest, "This is not JSON-RPC 2.0.")
        elif method and (refusal := self._out_of_turn(method)):
            if is_request:
                self.refuse(number, *refusal)
        elif method and is_request and not self._knows(method):
            self.refuse(number, ErrorCodes.MethodNotFound, f"There is no method {method[:60]}.")
        else:
            self._serve(fields, is_request)

    def refuse(self, number: Any, code: ErrorCodes, message: str) -> None:
        self._send_data({"jsonrpc": self.VERSION, "id": number, "error": {"code": code.value, "message": message}})

    def _serve(self, fields: dict[str, Any], is_request: bool) -> None:
        method = fields.get("method")
        try:
            message = super().structure_message(fields)
        except JsonRpcException:
            if not is_request:
                raise  # The editor is shown a message.
            self.refuse(fields["id"], ErrorCodes.InvalidParams, f"The parameters of {method} are not valid.")
        else:
            self.has_begun |= is_request and method == INITIALIZE
            self.was_shut_down |= is_request and method == SHUTDOWN
            super().handle_message(message)

    def _knows(self, method: str) -> bool:
        return method in self.fm.builtin_features or method in self.fm.features

    def _out_of_turn(self, method: str) -> tuple[ErrorCodes, str] | None:
        if method == EXIT:
            return None
        if self.was_shut_down:
            return ErrorCodes.InvalidRequest, "The server was shut down."
        if method == INITIALIZE:
            return (ErrorCodes.InvalidRequest, "The server is initialized already.") if self.has_begun else None
        return None if self.has_begun else (ErrorCodes.ServerNotInitialized, "Send initialize first.")
