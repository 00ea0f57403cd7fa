"""Vibration and seismic action."""
