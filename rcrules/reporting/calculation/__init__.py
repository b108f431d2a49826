"""The calculation sheet: a member on one or two pages, folded from the formulas that gave its verdict."""
