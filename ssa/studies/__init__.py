"""Design studies: many analyses of one slope."""
