"""Results and prose in, a document out. What is written here holds for every kind."""
