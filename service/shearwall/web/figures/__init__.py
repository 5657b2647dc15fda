"""The SVG figures of the page and of the sheet."""
