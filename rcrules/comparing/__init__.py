"""What differs between results, and between the rules of editions."""
