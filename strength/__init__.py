"""`make mutants`: how many of the faults that are seeded in the reference CPU the cases catch."""
