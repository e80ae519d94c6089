"""The input form, built from the declarations of the fields."""
