"""One module for each element, or a package with what serves it alone."""
