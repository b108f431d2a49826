"""What a result carries so that it can be checked again, and the checking."""
