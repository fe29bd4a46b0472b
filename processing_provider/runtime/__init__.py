"""Running an algorithm: its threads, its libraries, and outputs that appear together."""
