"""Prestressed members."""
