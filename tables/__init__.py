"""Reading the tables that people type, and the declarations of their columns."""
