"""The context model: a masked language model from a model hub or a folder, converted once and run by onnxruntime.

    catalog -> download -> checkpoint -> conversion (with graph) -> store -> network -> reading

`catalog`, `store` and `memory` can be imported without the extra `context`. `gguf` runs a causal model instead.
"""

import os

# onnxruntime would otherwise report its use to Microsoft.
os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")
