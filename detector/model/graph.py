"""A masked language model as ONNX graphs, with its matrix products in 8-bit integers.

A pass is dear to start, so many texts share one. Yet no text's result may depend on its companions, down to the last
bit: each row of activations has a scale of its own, integer sums are exact, and attention takes one text at a time.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from onnx import TensorProto, helper, numpy_helper

from .checkpoint import Checkpoint, Matrix

_MOST_WEIGHT = 63
"""Weights keep to 7 bits, because AVX2 adds two products in 16 bits, where 8 would saturate."""
_MOST_ACTIVATION, _ZERO = 127, 128
_MIXED = 32
"""A few activations are huge. Spreading each over so many, by a Hadamard matrix, halves the error of rounding."""
_MICROSOFT = "com.microsoft"
_FLOAT, _INTEGER = TensorProto.FLOAT, TensorProto.INT64
_tensor, _tensors = helper.make_tensor_value_info, helper.make_tensor_sequence_value_info


class Graph(NamedTuple):
    definition: bytes
    matrices: dict[str, NDArray[np.int8]]
    """Kept outside the definition, so that the runtime can take them from a mapped file."""


def transformer(model: Checkpoint) -> Graph:
    """Build the layers, from embedded tokens to the states that predict the `asked` ones.

    For each text, `own` has the rows of its tokens, and `masks` tells which of them sees which.
    """
    build = _Builder()
    layers = _Layers(build, model)
    state = layers.norm("embedded", "embeddings.LayerNorm")
    for number in range(model.layers):
        state = layers.block(state, f"encoder.layer.{number}", is_last=number == model.layers - 1)
    inputs = [
        _tensor("embedded", _FLOAT, ["tokens", layers.width]),
        _tensor("asked", _INTEGER, ["asked"]),
        *(_tensors(name, kind, None) for name, kind in (("own", _INTEGER), ("masks", _FLOAT))),
    ]
    return build.finish(inputs, {"hidden": layers.head(state)})


def softmax_total(embeddings: Matrix, biases: Matrix) -> Graph:
    """Build the output layer over some tokens: from hidden states to the best logit and the logarithm of the sum."""
    build, width = _Builder(), embeddings.shape[1]
    logits = build.node("Add", build.product(build.rounded("hidden", width), embeddings), build.constant(biases))
    # LogSoftmax has a vectorised kernel, which ReduceLogSumExp lacks.
    best, best_chance = build.row_maximum(logits), build.row_maximum(build.node("LogSoftmax", logits))
    outputs = {"total": build.node("Sub", best, best_chance), "best": best}
    return build.finish([_tensor("hidden", _FLOAT, ["asked", width])], outputs)


class _Rounded(NamedTuple):
    """Rows of activations in 8 bits."""

    steps: str
    scales: str


class _Builder:
    def __init__(self) -> None:
        self._nodes: list[Any] = []
        self._named = 0
        self._constants: dict[tuple[Any, ...], TensorProto] = {}
        self._matrices: dict[str, NDArray[np.int8]] = {}
        places = np.arange(_MIXED)
        self._mixer = np.where(np.bitwise_count(places[:, None] & places) % 2, -1, 1).astype(np.float32)

    def node(self, operation: str, *inputs: str, **attributes: Any) -> str:
        name = self._new_name()
        self._nodes.append(helper.make_node(operation, inputs, [name], **attributes))
        return name

    def constant(self, value: Any, dtype: type = np.float32) -> str:
        array: NDArray[Any] = np.asarray(value, dtype)
        tensor = numpy_helper.from_array(array, f"constant{len(self._constants)}")
        return str(self._constants.setdefault((dtype, array.shape, array.tobytes()), tensor).name)

    def reshape(self, value: str, *shape: int) -> str:
        return self.node("Reshape", value, self.constant(shape, np.int64))

    def row_maximum(self, rows: str) -> str:
        return self.node("ReduceMax", rows, self.constant([1], np.int64))

    def rounded(self, rows: str, width: int) -> _Rounded:
        mixed = self.reshape(self.node("MatMul", self.reshape(rows, -1, _MIXED), self.constant(self._mixer)), -1, width)
        largest = self.row_maximum(self.node("Abs", mixed))
        return _Rounded(self.node("QuantizeLinear", self.node("Div", mixed, largest), *self._step_and_zero()), largest)

    def product(self, rows: _Rounded, matrix: Matrix) -> str:
        """Multiply rows by a matrix that has a row for each output."""
        matrix = (matrix.reshape(-1, _MIXED) @ self._mixer / _MIXED).reshape(matrix.shape)
        scales = np.maximum(np.abs(matrix).max(axis=1), np.float32(1e-12)) / _MOST_WEIGHT
        name, (step, zero) = f"matrix{len(self._matrices)}", self._step_and_zero()
        self._matrices[name] = np.ascontiguousarray(np.rint(matrix / scales[:, None]).astype(np.int8).T)
        inputs = rows.steps, name, step, self.constant(scales), zero
        return self.node("Mul", self.node("MatMulIntegerToFloat", *inputs, domain=_MICROSOFT), rows.scales)

    def for_each(self, sequences: Sequence[str], body: Callable[..., str]) -> str:
        """Apply `body` to the sequences' items, side by side, and stack the results."""
        turn, going, so_far = (self._new_name() for _ in range(3))
        outer, self._nodes = self._nodes, []
        result = body(*(self.node("SequenceAt", sequence, turn) for sequence in sequences))
        still_going, with_result = self.node("Identity", going), self.node("SequenceInsert", so_far, result)
        loop = helper.make_graph(
            self._nodes,
            turn,
            [_tensor(turn, _INTEGER, []), _tensor(going, TensorProto.BOOL, []), _tensors(so_far, _FLOAT, None)],
            [_tensor(still_going, TensorProto.BOOL, []), _tensors(with_result, _FLOAT, None)],
        )
        self._nodes = outer
        start = self.node("SequenceLength", sequences[0]), self.constant(True, np.bool_), self.node("SequenceEmpty")
        return self.node("ConcatFromSequence", self.node("Loop", *start, body=loop), axis=0)

    def finish(self, inputs: Sequence[Any], outputs: Mapping[str, str]) -> Graph:
        self._nodes += (helper.make_node("Identity", [value], [name]) for name, value in outputs.items())
        stored = [*self._constants.values(), *(_placeholder(name, it.shape) for name, it in self._matrices.items())]
        graph = helper.make_graph(self._nodes, "context", inputs, [_tensor(it, _FLOAT, None) for it in outputs], stored)
        operators = [helper.make_opsetid("", 21), helper.make_opsetid(_MICROSOFT, 1)]
        model = helper.make_model(graph, opset_imports=operators, ir_version=10)
        return Graph(model.SerializeToString(), self._matrices)

    def _new_name(self) -> str:
        self._named += 1
        return f"value{self._named}"

    def _step_and_zero(self) -> tuple[str, str]:
        return self.constant(1 / _MOST_ACTIVATION), self.constant(_ZERO, np.uint8)


def _placeholder(name: str, shape: tuple[int, ...]) -> TensorProto:
    tensor = TensorProto(name=name, data_type=TensorProto.INT8, dims=shape, data_location=TensorProto.EXTERNAL)
    tensor.external_data.add(key="location", value=name)
    return tensor


class _Layers:
    def __init__(self, build: _Builder, model: Checkpoint) -> None:
        self._build, self._model = build, model
        [self.width] = model.shape("embeddings.LayerNorm.weight")

    def block(self, state: str, name: str, is_last: bool) -> str:
        build, attended = self._build, self._attention(state, f"{name}.attention.self")
        if is_last:
            state, attended = (build.node("Gather", it, "asked") for it in (state, attended))
        state = self._added(state, attended, f"{name}.attention.output")
        return self._added(state, self._activated(state, f"{name}.intermediate.dense"), f"{name}.output")

    def head(self, state: str) -> str:
        return self.norm(self._activated(state, self._model.head["dense"]), self._model.head["norm"])

    def norm(self, value: str, name: str) -> str:
        parts = (self._build.constant(self._model(f"{name}.{part}")) for part in ("weight", "bias"))
        return self._build.node("LayerNormalization", value, *parts, epsilon=self._model.epsilon)

    def _attention(self, state: str, name: str) -> str:
        build, parts = self._build, [f"{name}.{it}" for it in ("query", "key", "value")]
        rows = build.rounded(state, self.width)
        projected = [build.product(rows, self._model(f"{part}.weight")) for part in parts]
        biases = build.constant(np.concatenate([self._model(f"{part}.bias") for part in parts]))

        def attend(own: str, mask: str) -> str:
            inputs = *(build.node("Gather", it, own) for it in projected), biases, "", mask
            attended = build.node("MultiHeadAttention", *inputs, num_heads=self._model.heads, domain=_MICROSOFT)
            return build.reshape(attended, -1, self.width)

        return build.for_each(("own", "masks"), attend)

    def _activated(self, state: str, name: str) -> str:
        return self._build.node("FastGelu", *self._product_and_bias(state, name), domain=_MICROSOFT)

    def _added(self, state: str, inner: str, name: str) -> str:
        change = self._build.node("Add", *self._product_and_bias(inner, f"{name}.dense"))
        return self.norm(self._build.node("Add", state, change), f"{name}.LayerNorm")

    def _product_and_bias(self, rows: str, name: str) -> tuple[str, str]:
        build, matrix = self._build, self._model(f"{name}.weight")
        if matrix.shape[1] % _MIXED:
            raise self._model.fault(f"its width is not a multiple of {_MIXED}")
        return build.product(build.rounded(rows, matrix.shape[1]), matrix), build.constant(self._model(f"{name}.bias"))
