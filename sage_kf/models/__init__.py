"""King, De Concini and oscillating tableaux as Sage objects, with the bijections between them."""
