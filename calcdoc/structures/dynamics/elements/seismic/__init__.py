"""Seismic action on buildings."""
