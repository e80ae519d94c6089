"""How an input is declared, and the readers that turn its text into a value."""
