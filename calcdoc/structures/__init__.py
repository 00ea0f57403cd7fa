"""What calcdoc knows of structures, by material or subject. See docs/architecture.md."""
