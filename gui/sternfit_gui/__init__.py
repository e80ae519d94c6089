"""The Sternfit window."""
