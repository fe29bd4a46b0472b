"""Processing models that are built in code: the chains, and the example's project."""
