"""The immutable graph, its adapters, the errors, the time budget and the verifiers."""
