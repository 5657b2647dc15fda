"""Stiffness, eigenvalues and sections: numbers in, numbers out."""
