"""Declarations of columns, units and options. No scientific library is imported here."""
