"""King, De Concini and oscillating tableaux, and words of columns, with their bijections."""
