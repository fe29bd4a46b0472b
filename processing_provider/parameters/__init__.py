"""Declaring the algorithms' parameters. No scientific library is imported here."""
