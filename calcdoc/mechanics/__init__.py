"""Statics and solvers that know no material."""
