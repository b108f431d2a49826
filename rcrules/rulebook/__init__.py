"""Rule files and editions: parse, check and resolve them."""
