"""Period methods, one module each. `registry.METHODS` lists them."""
