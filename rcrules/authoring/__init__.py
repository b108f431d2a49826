"""Work on editions: lint, explain and evaluate their rules, and list their names, coverage and schema."""
