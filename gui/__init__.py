"""The plugin's own user interface, which only calls the Processing algorithms."""
