"""The equations of Ouyang et al., of Alok et al., and of Naderi Pour and Asakereh."""
