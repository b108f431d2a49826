"""Read and write files: encodings, YAML, tables."""
