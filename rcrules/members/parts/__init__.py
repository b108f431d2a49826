"""What several member types share: keys, cells and solvers, with their names in names/."""
