"""How far each method is from `modal`, on a seeded population of buildings."""
