"""How result layers look: renderers, labels, forms and the print layout."""
