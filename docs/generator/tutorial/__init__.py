"""The numbers and figures of the tutorial and the exercises.

Each number is worked as the page works it, with the program's equation functions, and is then held against
``ssa.analyze``. If the two differ, the build stops.
"""
