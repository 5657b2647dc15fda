"""An IFC file as a building document. `process.run_import` is the way in; the rest runs in its child process."""
