"""One module for each member type, named after it, with a function `figures`."""
