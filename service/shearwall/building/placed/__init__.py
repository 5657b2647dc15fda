"""Members placed one by one, as a BIM model has them, put together as walls and plane frames."""
