"""Loads and their factors."""
